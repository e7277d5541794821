"""What all surfaces have in common, above the domain and below the server."""
