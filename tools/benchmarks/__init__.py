"""Each benchmark compares two things measured in the same run, so its ratio carries over to other machines."""
