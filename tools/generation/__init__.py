"""Everything under generated/ is made here, from openapi/."""
