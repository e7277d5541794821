"""Tables, queries and migrations. The only place with SQL."""
