"""The system surface: the routes that belong to no published contract."""
