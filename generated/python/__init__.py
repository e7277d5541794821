"""Made by tools/generate from openapi/. Do not edit."""
