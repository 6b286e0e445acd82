import pytest

from tests.clients.cases import check_all_are_tried, each_call
from tests.clients.drivers import Library
from tests.clients.environments import install, isolated

SETUP = """
import os
from openproject.client import Client

client = Client(os.environ["URL"], os.environ["KEY"])
projects, work_packages = client.projects, client.work_packages
statuses, types = client.statuses, client.types
in_courier = {"project": {"href": "/api/v3/projects/1"}, "type": {"href": "/api/v3/types/1"}}
"""

WORKS = {
    "projects.list()": "Web shop",
    "projects.view(2)": "Battery pack",
    "projects.create(name='Trailer', description={'raw': 'Two wheels'})": '"identifier": "trailer"',
    "projects.update(3, status_explanation={'raw': 'All is well'})": "All is well",
    "projects.delete(3)": "DELETE /projects/3 204",
    "projects.list_types(3)": "User story",
    "work_packages.list()": "Redesign the centre stand",
    "work_packages.view(8)": "Rear light flickers",
    "work_packages.create(subject='Oil the chain', estimated_time='PT2H', _links=in_courier)": '"id": 21',
    "work_packages.update(9, lock_version=work_packages.view(9)['lockVersion'], subject='Roof')": "Roof",
    "work_packages.delete(9)": "DELETE /work_packages/9 204",
    "statuses.list()": "In progress",
    "statuses.view(12)": "Closed",
    "types.list()": "Milestone",
    "types.view(7)": "Bug",
}

FAILS = {
    "a change needs the lock version": {
        "work_packages.update(9, subject='Roof')": "PATCH /work_packages/9 409"
    },
    "the key is wrong": {
        "Client(client.base_url, 'wrong').projects.list()": (
            "GET /projects 401",
            "exceptions.AuthenticationError",
        )
    },
}


@pytest.fixture(scope="module")
def client(server, home):
    python = install("openproject==0.6.0") / "python"
    with Library(python, SETUP, isolated(home, URL=server.url, KEY=server.api_key())) as library:
        yield library


test_call = each_call(WORKS, FAILS)


def test_every_operation_is_tried(client):
    operations = client.operations(
        **{name: name for name in ("projects", "work_packages", "statuses", "types")}
    )
    check_all_are_tried(operations, 15, WORKS, FAILS)
