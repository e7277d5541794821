import pytest

from pilothouse.server.specs import load_specs


@pytest.mark.xdist_group("sdks")
@pytest.mark.one_database
def test_the_tour_has_a_reply_from_every_surface(tour):
    assert {visit.surface for visit in tour} == load_specs().keys()
