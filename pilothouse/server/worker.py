"""The worker process: it opens the database, wires the product together and keeps its chores going."""

import logging
from dataclasses import fields

import gevent
from flask import Flask

from domain.app import App, Chore, Policy
from domain.times import system_clock
from pilothouse import __version__
from pilothouse.server.data_dir import default_database_url
from pilothouse.server.specs import SpecError
from pilothouse.server.web import create_web
from pilothouse.settings import Settings, StartError
from storage.database import Database, DatabaseUnavailable

logger = logging.getLogger(__name__)


def start(settings: Settings, owner_key: str) -> Flask:
    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s")
    try:
        database = Database(settings.database_url or default_database_url(settings.data_dir), system_clock)
        policy = Policy(**{field.name: getattr(settings, field.name) for field in fields(Policy)})
        app = App(database, data_dir=settings.data_dir, owner_key=owner_key, version=__version__, policy=policy)
        web = create_web(app, settings.trusted_proxies)
    except (DatabaseUnavailable, SpecError) as error:
        raise StartError(f"{error}.") from error
    for chore in app.chores:
        gevent.spawn(_repeat, chore)
    return web


def _repeat(chore: Chore) -> None:
    while True:
        try:
            chore.run()
        except Exception:
            logger.exception("%s failed, and will be tried again", chore.run.__qualname__)
        gevent.sleep(chore.every_seconds)
