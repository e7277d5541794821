rootProject.name = "pilothouse"
