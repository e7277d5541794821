"""What the product does, by subject. Knows no HTTP and no surface."""
