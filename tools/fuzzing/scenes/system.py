from tools.fuzzing.scene import Scene


class Stage(Scene):
    """Hook events create what they name, so nothing needs seeding."""
