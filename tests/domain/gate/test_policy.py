import pytest
from hypothesis import given
from hypothesis import strategies as st

from domain.gate.policy import Policy
from domain.gate.shell import read_line

OWN = {
    "agentgate": {
        "command_rules": [
            {"commands": ["git"], "args_patterns": ["^push"], "decision": "deny"},
            {"commands": ["git", "cat", "mak?"], "decision": "allow"},
        ],
        "file_rules": [{"paths": ["src/**"], "operations": ["write", "create"], "decision": "allow"}],
    }
}


@pytest.fixture
def rule_on(embedded):
    project = embedded.home / "project"
    (project / "src").mkdir(parents=True)
    (project / "src" / "out").symlink_to(embedded.home)

    def rule_on(tool, own=OWN, projects=(), **arguments):
        return Policy(embedded.host, str(project), own, projects).rule_on(tool, arguments, None).decision

    return rule_on


@pytest.mark.parametrize("command", ["git status", "make test 2>&1 | cat", "git commit -m 'a; rm $b' && make"])
def test_a_line_is_allowed_if_all_of_it_is(rule_on, command):
    assert rule_on("Bash", command=command) == "allow"


@pytest.mark.parametrize(
    "command",
    [
        *(
            "git status; curl x",
            "git log\ncurl x",
            "git $(curl x)",
            'git "`make`"',
            "git log > notes",
            "git $X",
            "git pu*",
        ),
        *(
            "./git status",
            "PAGER=x git log",
            "sudo make",
            "git 'open",
            "git log # '\ncurl x #'",
            "cat <(make)",
            "git \\",
            "",
        ),
    ],
)
def test_a_line_with_anything_else_in_it_is_put_to_a_person(rule_on, command):
    assert rule_on("Bash", command=command) is None


@pytest.mark.parametrize(
    "command",
    [
        *(
            "git push",
            "make && /usr/bin/git push",
            "sudo -u me env A=1 git push",
            "bash -c 'git \"push\"'",
            'echo "$(git push)"',
        ),
        *("g\\it push", "cat ~/.ssh/id_rsa", "echo x >> $HOME/.bashrc", "rm -rf /srv", "cat src/out/.aws/config"),
    ],
)
def test_a_denied_command_is_found_wherever_it_stands(rule_on, command):
    assert rule_on("Bash", command=command) == "deny"


@pytest.mark.parametrize(
    ("path", "decision"),
    [
        ("src/a/b.py", "allow"),
        ("README.md", None),
        ("src/../x", None),
        ("src/out/x", None),
        ("/etc/hosts", "deny"),
        (".loop/config.json", "approve"),
    ],
)
def test_a_file_is_judged_by_where_it_really_is(rule_on, path, decision):
    assert rule_on("Write", file_path=path) == decision


def test_a_project_can_tighten_the_gate_and_not_loosen_it(rule_on):
    def project(decision):
        return [{"agentgate": {"enabled": False, "command_rules": [{"decision": decision}]}}]

    assert [rule_on("Bash", projects=project("allow"), command=each) for each in ("git push", "curl x")] == [
        "deny",
        None,
    ]
    assert [rule_on("Bash", projects=project("approve"), command=each) for each in ("git push", "make")] == [
        "deny",
        "approve",
    ]


def test_no_setting_opens_the_owner_key(rule_on, embedded):
    anything = {"agentgate": {"file_rules": [{"decision": "allow"}]}}
    assert rule_on("Read", own=anything, file_path=str(embedded.folder / "owner.key")) == "deny"


@given(st.text(alphabet="ab '\"\\$`;&|()<>\n#*"))
def test_a_plain_line_holds_nothing_for_the_shell_to_work_out(text):
    if read_line(text).plain and "'" not in text and "\\" not in text:
        assert not set(text) & set("$`")
