from tests.docs.manual import examples
from tests.receiver import Receiver


def test_the_example_receiver_takes_what_the_example_scenario_sends(site):
    example = {}
    exec(examples("api/webhooks", "python")[0], example)
    with Receiver() as receiver:
        site.load(examples("api/webhooks", "yaml")[0].replace("http://localhost:3000", receiver.url))
        site.admin.post("/projects/1/work_packages", {"subject": "Go"})
        _, headers, body = receiver.next()
    assert example["is_genuine"](headers, body)
    assert not example["is_genuine"](headers, body + b" ")
