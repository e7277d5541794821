"""What is known of agents' work, in tables that stay small: an index of recent history, and what agents wrote down."""
