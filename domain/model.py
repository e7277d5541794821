"""The one model that every surface shows: the records that the domain takes and returns."""

from storage.approvals import Approval as Approval
from storage.approvals import Shown as Shown
from storage.channels import Channel as Channel
from storage.credentials import Credential as Credential
from storage.credentials import CredentialKind as CredentialKind
from storage.entries import Attached as Attached
from storage.entries import Details as Details
from storage.entries import Entry as Entry
from storage.events import Event as Event
from storage.log import Change as Change
from storage.machines import Machine as Machine
from storage.notifications import Notification as Notification
from storage.rules import Rule as Rule
from storage.sessions import Session as Session
from storage.sessions import SessionFilter as SessionFilter
from storage.sessions import SessionStatus as SessionStatus
from storage.tasks import Task as Task
from storage.tasks import TaskRun as TaskRun
from storage.turns import Turn as Turn
from storage.updates import Update as Update
from storage.uploads import Upload as Upload
from storage.workflow_nodes import NodeRun as NodeRun
from storage.workflows import WorkflowRun as WorkflowRun
