"""The gate: what an agent that this server runs may do, and the record of it."""
