// Made by tools/generate from openapi/loop. Do not edit.

import Foundation
@_exported import PilothouseCore

#if canImport(FoundationNetworking)
  import FoundationNetworking
#endif

public typealias LoopError = APIError<String>

/// A client of the Loop surface. A refusal is thrown as `LoopError`.
public struct Loop: Sendable {
  let transport: Transport

  public init(baseURL: URL, token: String? = nil, session: URLSession = .shared) {
    transport = Transport(baseURL, token, session, throwing: LoopError.self)
  }

  /// Ask a person, from inside a run.
  /// Answers when the person has, or the deadline has passed. Past the gate's rate limits the answer is `deny` at once.
  @discardableResult
  public func askFromRun(_ requestBody: RunQuestion) async throws -> RunAnswer {
    var _call = Call("POST", "/api/gate/container-approval")
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Add, update or delete a shortcut.
  /// The rest of the config file, comments included, stays as it is.
  public func changeShortcut(_ requestBody: ShortcutChange) async throws {
    var _call = Call("POST", "/api/shortcuts")
    _call.payload = .json(requestBody)
    return try await self.transport.nothing(_call)
  }

  /// Check which paths are files.
  /// Each is looked for in every root, in order. Paths past the first 200 are dropped.
  /// - Parameter channelId: A channel or a thread.
  @discardableResult
  public func checkFilesExist(channelId: String, _ requestBody: PathCandidates) async throws -> PathCheckList {
    var _call = Call("POST", "/api/channels/{channel_id}/files/exists")
    _call.path.append(("channel_id", channelId))
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Check that the server is up.
  /// The one operation here that needs no token.
  public func checkHealth() async throws -> Health {
    let _call = Call("GET", "/api/health")
    return try await self.transport.json(_call)
  }

  /// Make a branch and switch to it.
  /// If git refuses, that is a 409 in git's words.
  /// - Parameter channelId: A channel or a thread.
  @discardableResult
  public func createBranch(channelId: String, _ requestBody: BranchRequest) async throws -> Done {
    var _call = Call("POST", "/api/channels/{channel_id}/branches/create")
    _call.path.append(("channel_id", channelId))
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Make a channel by name.
  /// It works in a new, empty directory under the Loop folder.
  @discardableResult
  public func createChannel(_ requestBody: ChannelRequest) async throws -> NewChannel {
    var _call = Call("POST", "/api/channels/create")
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Make a directory.
  /// With any missing parents.
  /// - Parameter channelId: A channel or a thread.
  /// - Parameter path: Relative to the root.
  /// - Parameter root: An index into the channel's roots.
  @discardableResult
  public func createDirectory(channelId: String, path: String, root: Int? = nil) async throws -> Done {
    var _call = Call("POST", "/api/channels/{channel_id}/dir")
    _call.path.append(("channel_id", channelId))
    _call.query.append(("path", path))
    _call.query.append(("root", root))
    return try await self.transport.json(_call)
  }

  /// Make a thread.
  /// It shares its parent's directory, and forks its conversation. Under a thread it becomes a sibling.
  @discardableResult
  public func createThread(_ requestBody: ThreadRequest) async throws -> NewThread {
    var _call = Call("POST", "/api/threads")
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Make a worktree with a thread.
  /// It goes in the project's `.worktrees`, on the new branch `worktree/<name>`. The thread forks the channel's conversation.
  @discardableResult
  public func createWorktree(_ requestBody: WorktreeRequest) async throws -> WorktreeThread {
    var _call = Call("POST", "/api/worktrees")
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Allow or deny.
  /// The first decision wins, on every surface. One that is already settled is not found.
  /// - Parameter approvalId: Its `req_id`.
  public func decideGateApproval(approvalId: String, _ requestBody: GateVerdict) async throws {
    var _call = Call("POST", "/api/gate/approvals/{approval_id}")
    _call.path.append(("approval_id", approvalId))
    _call.payload = .json(requestBody)
    return try await self.transport.nothing(_call)
  }

  /// Delete a day's audit file.
  /// Succeeds too if there is none.
  /// - Parameter channelId: A channel or a thread.
  /// - Parameter date: The day, in UTC.
  public func deleteAuditFile(channelId: String, date: String) async throws {
    var _call = Call("DELETE", "/api/channels/{channel_id}/audit/{date}")
    _call.path.append(("channel_id", channelId))
    _call.path.append(("date", date))
    return try await self.transport.nothing(_call)
  }

  /// Delete a branch.
  /// One that is not merged is a 409.
  /// - Parameter channelId: A channel or a thread.
  @discardableResult
  public func deleteBranch(channelId: String, _ requestBody: BranchChoice) async throws -> Done {
    var _call = Call("DELETE", "/api/channels/{channel_id}/branches")
    _call.path.append(("channel_id", channelId))
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Delete a channel and its threads.
  /// Their runs stop. No file is touched. If any of them is locked, that is a 409 and none is deleted.
  /// - Parameter channelId: A channel or a thread.
  public func deleteChannel(channelId: String) async throws {
    var _call = Call("DELETE", "/api/channels/{channel_id}")
    _call.path.append(("channel_id", channelId))
    return try await self.transport.nothing(_call)
  }

  /// Delete a file or directory.
  /// A directory goes with all that it holds. The root itself is refused.
  /// - Parameter channelId: A channel or a thread.
  /// - Parameter path: Relative to the root. An absolute path, `..`, NUL and a link that leads out are refused.
  /// - Parameter root: An index into the channel's roots.
  @discardableResult
  public func deleteFile(channelId: String, path: String, root: Int? = nil) async throws -> Done {
    var _call = Call("DELETE", "/api/channels/{channel_id}/file")
    _call.path.append(("channel_id", channelId))
    _call.query.append(("path", path))
    _call.query.append(("root", root))
    return try await self.transport.json(_call)
  }

  /// Take back a waiting prompt.
  /// One that the agent has already begun on is not found.
  /// - Parameter messageId: Its `msg_id`.
  /// - Parameter channelId: A channel or a thread.
  public func deleteMessage(messageId: String, channelId: String) async throws {
    var _call = Call("DELETE", "/api/messages/{message_id}")
    _call.path.append(("message_id", messageId))
    _call.query.append(("channel_id", channelId))
    return try await self.transport.nothing(_call)
  }

  /// Delete a thread.
  /// Its worktree goes too, if it has one. A locked thread is a 409.
  /// - Parameter threadId: The thread.
  public func deleteThread(threadId: String) async throws {
    var _call = Call("DELETE", "/api/threads/{thread_id}")
    _call.path.append(("thread_id", threadId))
    return try await self.transport.nothing(_call)
  }

  /// Remove a worktree.
  /// Uncommitted work in it is lost, and its branch stays. An unknown channel is a 400, and a locked worktree or thread a 409.
  public func deleteWorktree(_ requestBody: WorktreeRemoval) async throws {
    var _call = Call("DELETE", "/api/worktrees")
    _call.payload = .json(requestBody)
    return try await self.transport.nothing(_call)
  }

  /// Open a project on every platform.
  /// As `ensureChannel`, for each platform that is set up.
  @discardableResult
  public func ensureAllChannels(_ requestBody: ProjectRequest) async throws -> [EnsuredChannel] {
    var _call = Call("POST", "/api/channels/ensure-all")
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Open a project.
  /// Gives the directory's channel, and makes one if there is none.
  @discardableResult
  public func ensureChannel(_ requestBody: ProjectRequest) async throws -> Channel {
    var _call = Call("POST", "/api/channels")
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Read the global config.
  /// A broken file is shown too, with its fault.
  public func getConfig() async throws -> ConfigFile {
    let _call = Call("GET", "/api/config")
    return try await self.transport.json(_call)
  }

  /// Describe every setting.
  /// A JSON Schema with hints for drawing a form. Saves are checked against it.
  public func getConfigSchema() async throws -> ConfigSchema {
    let _call = Call("GET", "/api/config/schema")
    return try await self.transport.json(_call)
  }

  /// Read the diff.
  /// What is not committed, or with both `source` and `target`, what differs between those. Empty outside a repository. A patch over 32 MiB is a 413.
  /// - Parameter channelId: A channel or a thread.
  /// - Parameter source: A branch, tag or commit.
  /// - Parameter target: The one to compare it with.
  public func getDiff(channelId: String, source: String? = nil, target: String? = nil) async throws -> Diff {
    var _call = Call("GET", "/api/channels/{channel_id}/diff")
    _call.path.append(("channel_id", channelId))
    _call.query.append(("source", source))
    _call.query.append(("target", target))
    return try await self.transport.json(_call)
  }

  /// Read a project's config.
  /// For a worktree, that of its main checkout.
  /// - Parameter channelId: A channel or a thread.
  public func getProjectConfig(channelId: String) async throws -> ConfigFile {
    var _call = Call("GET", "/api/config/project")
    _call.query.append(("channel_id", channelId))
    return try await self.transport.json(_call)
  }

  /// Find the branch's open pull request.
  /// Asks `gh`. If that is missing or fails, there is none.
  /// - Parameter channelId: A channel or a thread.
  public func getPullRequest(channelId: String) async throws -> PullRequestLookup {
    var _call = Call("GET", "/api/channels/{channel_id}/pr")
    _call.path.append(("channel_id", channelId))
    return try await self.transport.json(_call)
  }

  /// Read the README.
  /// Pilothouse's own, as Markdown.
  public func getReadme() async throws -> String {
    let _call = Call("GET", "/api/readme")
    return try await self.transport.text(_call)
  }

  /// Read a channel's timeline.
  /// Messages, thinking, tool calls and their results, newest first. A result follows its call directly.
  /// - Parameter channelId: A channel or a thread.
  /// - Parameter cursorPosition: From the last page's `next_cursor`.
  /// - Parameter cursorId: From the last page's `next_cursor`.
  /// - Parameter limit: The most to return.
  public func getTimeline(channelId: String, cursorPosition: Int64? = nil, cursorId: Int64? = nil, limit: Int? = nil) async throws -> Timeline {
    var _call = Call("GET", "/api/channels/{channel_id}/timeline")
    _call.path.append(("channel_id", channelId))
    _call.query.append(("cursor_position", cursorPosition))
    _call.query.append(("cursor_id", cursorId))
    _call.query.append(("limit", limit))
    return try await self.transport.json(_call)
  }

  /// Give a worktree a thread.
  /// A path that is not one of the repository's worktrees is a 400.
  @discardableResult
  public func importWorktree(_ requestBody: WorktreeImport) async throws -> WorktreeThread {
    var _call = Call("POST", "/api/worktrees/import")
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// List a channel's agents.
  /// Oldest first.
  /// - Parameter channelId: A channel or a thread.
  public func listAgents(channelId: String) async throws -> [AgentInfo] {
    var _call = Call("GET", "/api/agents")
    _call.query.append(("channel_id", channelId))
    return try await self.transport.json(_call)
  }

  /// List a channel's audit files.
  /// One for each day, newest first.
  /// - Parameter channelId: A channel or a thread.
  /// - Parameter offset: How many to skip.
  /// - Parameter limit: The most to return.
  public func listAuditFiles(channelId: String, offset: Int? = nil, limit: Int? = nil) async throws -> AuditFileList {
    var _call = Call("GET", "/api/channels/{channel_id}/audit")
    _call.path.append(("channel_id", channelId))
    _call.query.append(("offset", offset))
    _call.query.append(("limit", limit))
    return try await self.transport.json(_call)
  }

  /// List branches and worktrees.
  /// Leaves out branches that another worktree has checked out, and the main worktree.
  /// - Parameter channelId: A channel or a thread.
  public func listBranches(channelId: String) async throws -> BranchList {
    var _call = Call("GET", "/api/channels/{channel_id}/branches")
    _call.path.append(("channel_id", channelId))
    return try await self.transport.json(_call)
  }

  /// List the agent's stored conversations.
  /// Those that the agent keeps for the channel's directory, newest first.
  /// - Parameter channelId: A channel or a thread.
  public func listChannelSessions(channelId: String) async throws -> AgentSessionList {
    var _call = Call("GET", "/api/channels/{channel_id}/sessions")
    _call.path.append(("channel_id", channelId))
    return try await self.transport.json(_call)
  }

  /// List channels and threads.
  /// Oldest first, each with the state of its git checkout.
  /// - Parameter query: Only those whose name holds this, in any letter case.
  /// - Parameter platform: Only those on this platform.
  public func listChannels(query: String? = nil, platform: String? = nil) async throws -> [Channel] {
    var _call = Call("GET", "/api/channels")
    _call.query.append(("query", query))
    _call.query.append(("platform", platform))
    return try await self.transport.json(_call)
  }

  /// List commits.
  /// Newest first.
  /// - Parameter channelId: A channel or a thread.
  /// - Parameter branch: `HEAD` if left out.
  /// - Parameter limit: The most to return.
  /// - Parameter skip: How many to pass over.
  public func listCommits(channelId: String, branch: String? = nil, limit: Int? = nil, skip: Int? = nil) async throws -> CommitList {
    var _call = Call("GET", "/api/channels/{channel_id}/commits")
    _call.path.append(("channel_id", channelId))
    _call.query.append(("branch", branch))
    _call.query.append(("limit", limit))
    _call.query.append(("skip", skip))
    return try await self.transport.json(_call)
  }

  /// List containers.
  /// Running ones first, and newest first within each group. Empty unless `container_image` is set.
  public func listContainers() async throws -> [AgentContainer] {
    let _call = Call("GET", "/api/containers")
    return try await self.transport.json(_call)
  }

  /// List a directory.
  /// Directories first, then by name in any letter case.
  /// - Parameter channelId: A channel or a thread.
  /// - Parameter path: Relative to the root.
  /// - Parameter root: An index into the channel's roots.
  public func listFiles(channelId: String, path: String? = nil, root: Int? = nil) async throws -> DirectoryListing {
    var _call = Call("GET", "/api/channels/{channel_id}/files")
    _call.path.append(("channel_id", channelId))
    _call.query.append(("path", path))
    _call.query.append(("root", root))
    return try await self.transport.json(_call)
  }

  /// List what waits for a decision.
  /// Every pending approval but questions, oldest first, whichever agent asks.
  public func listGateApprovals() async throws -> GateApprovalList {
    let _call = Call("GET", "/api/gate/approvals")
    return try await self.transport.json(_call)
  }

  /// Read a channel's messages.
  /// The latest, or those before `cursor`, or those around one. Each page is oldest first.
  /// - Parameter channelId: A channel or a thread.
  /// - Parameter cursor: The last page's `next_cursor`.
  /// - Parameter around: A message's `id`.
  /// - Parameter limit: The most to return.
  public func listMessages(channelId: String, cursor: Int64? = nil, around: Int64? = nil, limit: Int? = nil) async throws -> MessagePage {
    var _call = Call("GET", "/api/channels/{channel_id}/messages")
    _call.path.append(("channel_id", channelId))
    _call.query.append(("cursor", cursor))
    _call.query.append(("around", around))
    _call.query.append(("limit", limit))
    return try await self.transport.json(_call)
  }

  /// Read a channel's queue.
  /// By priority and then age, with the prompt that is in hand.
  /// - Parameter channelId: A channel or a thread.
  public func listQueuedMessages(channelId: String) async throws -> MessageList {
    var _call = Call("GET", "/api/channels/{channel_id}/queued")
    _call.path.append(("channel_id", channelId))
    return try await self.transport.json(_call)
  }

  /// List a channel's roots.
  /// Its directory, and then the `extra_dirs` of its config.
  /// - Parameter channelId: A channel or a thread.
  public func listRoots(channelId: String) async throws -> RootList {
    var _call = Call("GET", "/api/channels/{channel_id}/roots")
    _call.path.append(("channel_id", channelId))
    return try await self.transport.json(_call)
  }

  /// List prompt shortcuts.
  /// One whose prompt cannot be read is left out.
  /// - Parameter channelId: Its project's shortcuts are added, and win by name.
  public func listShortcuts(channelId: String? = nil) async throws -> [Shortcut] {
    var _call = Call("GET", "/api/shortcuts")
    _call.query.append(("channel_id", channelId))
    return try await self.transport.json(_call)
  }

  /// Lock or unlock.
  /// A locked channel or thread cannot be deleted, on any surface.
  /// - Parameter channelId: A channel or a thread.
  public func lockChannel(channelId: String, _ requestBody: Lock) async throws {
    var _call = Call("PATCH", "/api/channels/{channel_id}/lock")
    _call.path.append(("channel_id", channelId))
    _call.payload = .json(requestBody)
    return try await self.transport.nothing(_call)
  }

  /// Lock or unlock a worktree.
  /// This is git's own lock, which keeps it from being removed or pruned.
  public func lockWorktree(_ requestBody: WorktreeLock) async throws {
    var _call = Call("POST", "/api/worktrees/lock")
    _call.payload = .json(requestBody)
    return try await self.transport.nothing(_call)
  }

  /// Send an agent a message.
  /// It waits in a mailbox of 64 until a socket takes it, and is dropped if that is full.
  /// - Parameter agentId: The id that it registered with.
  public func messageAgent(agentId: String, _ requestBody: AgentMessageRequest) async throws {
    var _call = Call("POST", "/api/agents/{agent_id}/message")
    _call.path.append(("agent_id", agentId))
    _call.payload = .json(requestBody)
    return try await self.transport.nothing(_call)
  }

  /// Keep a pasted image.
  /// Up to 5 MiB once decoded. It goes in the channel's `.loop/pastes`.
  /// - Parameter channelId: A channel or a thread.
  @discardableResult
  public func pasteImage(channelId: String, _ requestBody: ImagePaste) async throws -> PastedImage {
    var _call = Call("POST", "/api/channels/{channel_id}/paste-image")
    _call.path.append(("channel_id", channelId))
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Read a file.
  /// Up to 5 MiB. An image is known by its extension. Any other file with NUL in its first 512 bytes gives an empty body and `X-File-Binary: true`.
  /// - Parameter channelId: A channel or a thread.
  /// - Parameter path: Relative to the root. An absolute path, `..`, NUL and a link that leads out are refused.
  /// - Parameter root: An index into the channel's roots.
  public func readFile(channelId: String, path: String, root: Int? = nil) async throws -> Data {
    var _call = Call("GET", "/api/channels/{channel_id}/file")
    _call.path.append(("channel_id", channelId))
    _call.query.append(("path", path))
    _call.query.append(("root", root))
    return try await self.transport.bytes(_call)
  }

  /// Register an agent.
  /// Registering again starts it afresh, and keeps its unread messages.
  public func registerAgent(_ requestBody: AgentRegistration) async throws {
    var _call = Call("POST", "/api/agents")
    _call.payload = .json(requestBody)
    return try await self.transport.nothing(_call)
  }

  /// Save the global config.
  /// The text is written as it is, in one step. What is not HJSON, or breaks the schema, is refused.
  @discardableResult
  public func saveConfig(_ requestBody: ConfigText) async throws -> Done {
    var _call = Call("PUT", "/api/config")
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Save a project's config.
  /// As `saveConfig`. The `.loop` folder is made if it is missing.
  /// - Parameter channelId: A channel or a thread.
  @discardableResult
  public func saveProjectConfig(channelId: String, _ requestBody: ConfigText) async throws -> Done {
    var _call = Call("PUT", "/api/config/project")
    _call.query.append(("channel_id", channelId))
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Find files by path.
  /// Leaves out dependency and build folders, and what each root's own `.gitignore` names.
  /// - Parameter channelId: A channel or a thread.
  /// - Parameter q: Characters that the path holds in this order, in any letter case.
  /// - Parameter limit: The most to return.
  public func searchFiles(channelId: String, q: String? = nil, limit: Int? = nil) async throws -> FileMatchList {
    var _call = Call("GET", "/api/channels/{channel_id}/files/search")
    _call.path.append(("channel_id", channelId))
    _call.query.append(("q", q))
    _call.query.append(("limit", limit))
    return try await self.transport.json(_call)
  }

  /// Search every channel.
  /// For the text as it is, in any letter case. Newest first.
  /// - Parameter q: The text.
  /// - Parameter limit: The most to return.
  public func searchMessages(q: String, limit: Int? = nil) async throws -> [Message] {
    var _call = Call("GET", "/api/messages/search")
    _call.query.append(("q", q))
    _call.query.append(("limit", limit))
    return try await self.transport.json(_call)
  }

  /// Send a prompt.
  /// It joins the channel's queue, which holds 200. If the agent is waiting for an answer or for its plan to be judged, this prompt ends that run and goes next.
  public func sendMessage(_ requestBody: MessageRequest) async throws {
    var _call = Call("POST", "/api/messages")
    _call.payload = .json(requestBody)
    return try await self.transport.nothing(_call)
  }

  /// Switch to a branch.
  /// If git refuses, as when changes would be lost, that is a 409 in git's words.
  /// - Parameter channelId: A channel or a thread.
  @discardableResult
  public func switchBranch(channelId: String, _ requestBody: BranchChoice) async throws -> Done {
    var _call = Call("POST", "/api/channels/{channel_id}/branches/switch")
    _call.path.append(("channel_id", channelId))
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Unregister an agent.
  /// Its socket closes and its mailbox goes. Doing it twice does no harm.
  /// - Parameter agentId: The id that it registered with.
  /// - Parameter channelId: A channel or a thread.
  public func unregisterAgent(agentId: String, channelId: String) async throws {
    var _call = Call("DELETE", "/api/agents/{agent_id}")
    _call.path.append(("agent_id", agentId))
    _call.query.append(("channel_id", channelId))
    return try await self.transport.nothing(_call)
  }

  /// Say what an agent is doing.
  /// Only values that are not empty are applied.
  /// - Parameter agentId: The id that it registered with.
  @discardableResult
  public func updateAgent(agentId: String, _ requestBody: AgentChange) async throws -> AgentInfo {
    var _call = Call("PATCH", "/api/agents/{agent_id}")
    _call.path.append(("agent_id", agentId))
    _call.payload = .json(requestBody)
    return try await self.transport.json(_call)
  }

  /// Write a file.
  /// Replaces it in one step and keeps its permissions. A new file gets 0644, in a directory that must exist.
  /// - Parameter channelId: A channel or a thread.
  /// - Parameter path: Relative to the root. An absolute path, `..`, NUL and a link that leads out are refused.
  /// - Parameter root: An index into the channel's roots.
  @discardableResult
  public func writeFile(channelId: String, path: String, root: Int? = nil, _ requestBody: Data? = nil) async throws -> Done {
    var _call = Call("PUT", "/api/channels/{channel_id}/file")
    _call.path.append(("channel_id", channelId))
    _call.query.append(("path", path))
    _call.query.append(("root", root))
    _call.payload = .bytes(requestBody)
    return try await self.transport.json(_call)
  }
}
