import pytest

from tests.processes import serving_this_site


@pytest.fixture
def shared(transactional_db, lab):
    """The lab, committed, so that other processes see it."""
    return lab


@pytest.fixture
def server(shared):
    with serving_this_site() as running:
        yield running
