"""Steps that the tests of many resources take."""


def try_change(client, id, properties, **query):
    """Patch a work package with its present `lockVersion`."""
    path = f"/work_packages/{id}"
    return client.patch(path, {"lockVersion": client.get(path)["lockVersion"], **properties}, **query)


def change(client, id, properties, **query):
    answer = try_change(client, id, properties, **query)
    assert answer.status == 200, answer
    return answer


def advance(site, by):
    assert site.control.patch("/clock", {"advance": by}).status == 200
