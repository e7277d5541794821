from tools.fuzzing.scenes.loom.fleet import Part


class Access(Part):
    def prepare(self) -> None:
        self.stage.server.env |= {"HUD_MOBILE_PUSH_ENABLED": "true", "HUD_ADMIN_TOKEN": "scratch-admin-token"}
