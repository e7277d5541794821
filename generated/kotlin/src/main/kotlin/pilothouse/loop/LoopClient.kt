// Made by tools/generate from openapi/loop. Do not edit.
package pilothouse.loop

import kotlinx.serialization.serializer
import okhttp3.OkHttpClient
import pilothouse.ApiException
import pilothouse.Refusal
import pilothouse.Route
import pilothouse.Socket
import pilothouse.Transport
import pilothouse.defaultHttpClient
import pilothouse.socket

/** A client of the Loop surface. A refusal is thrown as [LoopException]. */
class Loop(baseUrl: String, token: String? = null, http: OkHttpClient = defaultHttpClient) {
    private val transport = Transport(baseUrl, token, http, ::LoopException)

    /**
     * Ask a person, from inside a run.
     *
     * Answers when the person has, or the deadline has passed. Past the gate's rate limits the answer is `deny` at
     * once.
     */
    suspend fun askFromRun(
        body: RunQuestion,
    ): RunAnswer = this.transport.json(
        Route("POST", "/api/gate/container-approval")
            .json(body, serializer<RunQuestion>()),
        serializer<RunAnswer>(),
    )

    /**
     * Add, update or delete a shortcut.
     *
     * The rest of the config file, comments included, stays as it is.
     */
    suspend fun changeShortcut(
        body: ShortcutChange,
    ): Unit = this.transport.nothing(
        Route("POST", "/api/shortcuts")
            .json(body, serializer<ShortcutChange>()),
    )

    /**
     * Check which paths are files.
     *
     * Each is looked for in every root, in order. Paths past the first 200 are dropped.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun checkFilesExist(
        channelId: String,
        body: PathCandidates,
    ): PathCheckList = this.transport.json(
        Route("POST", "/api/channels/{channel_id}/files/exists")
            .path("channel_id", channelId)
            .json(body, serializer<PathCandidates>()),
        serializer<PathCheckList>(),
    )

    /**
     * Check that the server is up.
     *
     * The one operation here that needs no token.
     */
    suspend fun checkHealth(): Health = this.transport.json(
        Route("GET", "/api/health"),
        serializer<Health>(),
    )

    /**
     * Make a branch and switch to it.
     *
     * If git refuses, that is a 409 in git's words.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun createBranch(
        channelId: String,
        body: BranchRequest,
    ): Done = this.transport.json(
        Route("POST", "/api/channels/{channel_id}/branches/create")
            .path("channel_id", channelId)
            .json(body, serializer<BranchRequest>()),
        serializer<Done>(),
    )

    /**
     * Make a channel by name.
     *
     * It works in a new, empty directory under the Loop folder.
     */
    suspend fun createChannel(
        body: ChannelRequest,
    ): NewChannel = this.transport.json(
        Route("POST", "/api/channels/create")
            .json(body, serializer<ChannelRequest>()),
        serializer<NewChannel>(),
    )

    /**
     * Make a directory.
     *
     * With any missing parents.
     *
     * @param channelId A channel or a thread.
     *
     * @param path Relative to the root.
     *
     * @param root An index into the channel's roots.
     */
    suspend fun createDirectory(
        channelId: String,
        path: String,
        root: Long? = null,
    ): Done = this.transport.json(
        Route("POST", "/api/channels/{channel_id}/dir")
            .path("channel_id", channelId)
            .query("path", path)
            .query("root", root),
        serializer<Done>(),
    )

    /**
     * Make a thread.
     *
     * It shares its parent's directory, and forks its conversation. Under a thread it becomes a sibling.
     */
    suspend fun createThread(
        body: ThreadRequest,
    ): NewThread = this.transport.json(
        Route("POST", "/api/threads")
            .json(body, serializer<ThreadRequest>()),
        serializer<NewThread>(),
    )

    /**
     * Make a worktree with a thread.
     *
     * It goes in the project's `.worktrees`, on the new branch `worktree/<name>`. The thread forks the channel's
     * conversation.
     */
    suspend fun createWorktree(
        body: WorktreeRequest,
    ): WorktreeThread = this.transport.json(
        Route("POST", "/api/worktrees")
            .json(body, serializer<WorktreeRequest>()),
        serializer<WorktreeThread>(),
    )

    /**
     * Allow or deny.
     *
     * The first decision wins, on every surface. One that is already settled is not found.
     *
     * @param approvalId Its `req_id`.
     */
    suspend fun decideGateApproval(
        approvalId: String,
        body: GateVerdict,
    ): Unit = this.transport.nothing(
        Route("POST", "/api/gate/approvals/{approval_id}")
            .path("approval_id", approvalId)
            .json(body, serializer<GateVerdict>()),
    )

    /**
     * Delete a day's audit file.
     *
     * Succeeds too if there is none.
     *
     * @param channelId A channel or a thread.
     *
     * @param date The day, in UTC.
     */
    suspend fun deleteAuditFile(
        channelId: String,
        date: String,
    ): Unit = this.transport.nothing(
        Route("DELETE", "/api/channels/{channel_id}/audit/{date}")
            .path("channel_id", channelId)
            .path("date", date),
    )

    /**
     * Delete a branch.
     *
     * One that is not merged is a 409.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun deleteBranch(
        channelId: String,
        body: BranchChoice,
    ): Done = this.transport.json(
        Route("DELETE", "/api/channels/{channel_id}/branches")
            .path("channel_id", channelId)
            .json(body, serializer<BranchChoice>()),
        serializer<Done>(),
    )

    /**
     * Delete a channel and its threads.
     *
     * Their runs stop. No file is touched. If any of them is locked, that is a 409 and none is deleted.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun deleteChannel(
        channelId: String,
    ): Unit = this.transport.nothing(
        Route("DELETE", "/api/channels/{channel_id}")
            .path("channel_id", channelId),
    )

    /**
     * Delete a file or directory.
     *
     * A directory goes with all that it holds. The root itself is refused.
     *
     * @param channelId A channel or a thread.
     *
     * @param path Relative to the root. An absolute path, `..`, NUL and a link that leads out are refused.
     *
     * @param root An index into the channel's roots.
     */
    suspend fun deleteFile(
        channelId: String,
        path: String,
        root: Long? = null,
    ): Done = this.transport.json(
        Route("DELETE", "/api/channels/{channel_id}/file")
            .path("channel_id", channelId)
            .query("path", path)
            .query("root", root),
        serializer<Done>(),
    )

    /**
     * Take back a waiting prompt.
     *
     * One that the agent has already begun on is not found.
     *
     * @param messageId Its `msg_id`.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun deleteMessage(
        messageId: String,
        channelId: String,
    ): Unit = this.transport.nothing(
        Route("DELETE", "/api/messages/{message_id}")
            .path("message_id", messageId)
            .query("channel_id", channelId),
    )

    /**
     * Delete a thread.
     *
     * Its worktree goes too, if it has one. A locked thread is a 409.
     *
     * @param threadId The thread.
     */
    suspend fun deleteThread(
        threadId: String,
    ): Unit = this.transport.nothing(
        Route("DELETE", "/api/threads/{thread_id}")
            .path("thread_id", threadId),
    )

    /**
     * Remove a worktree.
     *
     * Uncommitted work in it is lost, and its branch stays. An unknown channel is a 400, and a locked worktree or
     * thread a 409.
     */
    suspend fun deleteWorktree(
        body: WorktreeRemoval,
    ): Unit = this.transport.nothing(
        Route("DELETE", "/api/worktrees")
            .json(body, serializer<WorktreeRemoval>()),
    )

    /**
     * Open a project on every platform.
     *
     * As `ensureChannel`, for each platform that is set up.
     */
    suspend fun ensureAllChannels(
        body: ProjectRequest,
    ): List<EnsuredChannel> = this.transport.json(
        Route("POST", "/api/channels/ensure-all")
            .json(body, serializer<ProjectRequest>()),
        serializer<List<EnsuredChannel>>(),
    )

    /**
     * Open a project.
     *
     * Gives the directory's channel, and makes one if there is none.
     */
    suspend fun ensureChannel(
        body: ProjectRequest,
    ): Channel = this.transport.json(
        Route("POST", "/api/channels")
            .json(body, serializer<ProjectRequest>()),
        serializer<Channel>(),
    )

    /**
     * Read the global config.
     *
     * A broken file is shown too, with its fault.
     */
    suspend fun getConfig(): ConfigFile = this.transport.json(
        Route("GET", "/api/config"),
        serializer<ConfigFile>(),
    )

    /**
     * Describe every setting.
     *
     * A JSON Schema with hints for drawing a form. Saves are checked against it.
     */
    suspend fun getConfigSchema(): ConfigSchema = this.transport.json(
        Route("GET", "/api/config/schema"),
        serializer<ConfigSchema>(),
    )

    /**
     * Read the diff.
     *
     * What is not committed, or with both `source` and `target`, what differs between those. Empty outside a
     * repository. A patch over 32 MiB is a 413.
     *
     * @param channelId A channel or a thread.
     *
     * @param source A branch, tag or commit.
     *
     * @param target The one to compare it with.
     */
    suspend fun getDiff(
        channelId: String,
        source: String? = null,
        target: String? = null,
    ): Diff = this.transport.json(
        Route("GET", "/api/channels/{channel_id}/diff")
            .path("channel_id", channelId)
            .query("source", source)
            .query("target", target),
        serializer<Diff>(),
    )

    /**
     * Read a project's config.
     *
     * For a worktree, that of its main checkout.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun getProjectConfig(
        channelId: String,
    ): ConfigFile = this.transport.json(
        Route("GET", "/api/config/project")
            .query("channel_id", channelId),
        serializer<ConfigFile>(),
    )

    /**
     * Find the branch's open pull request.
     *
     * Asks `gh`. If that is missing or fails, there is none.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun getPullRequest(
        channelId: String,
    ): PullRequestLookup = this.transport.json(
        Route("GET", "/api/channels/{channel_id}/pr")
            .path("channel_id", channelId),
        serializer<PullRequestLookup>(),
    )

    /**
     * Read the README.
     *
     * Pilothouse's own, as Markdown.
     */
    suspend fun getReadme(): String = this.transport.text(
        Route("GET", "/api/readme"),
    )

    /**
     * Read a channel's timeline.
     *
     * Messages, thinking, tool calls and their results, newest first. A result follows its call directly.
     *
     * @param channelId A channel or a thread.
     *
     * @param cursorPosition From the last page's `next_cursor`.
     *
     * @param cursorId From the last page's `next_cursor`.
     *
     * @param limit The most to return.
     */
    suspend fun getTimeline(
        channelId: String,
        cursorPosition: Long? = null,
        cursorId: Long? = null,
        limit: Long? = null,
    ): Timeline = this.transport.json(
        Route("GET", "/api/channels/{channel_id}/timeline")
            .path("channel_id", channelId)
            .query("cursor_position", cursorPosition)
            .query("cursor_id", cursorId)
            .query("limit", limit),
        serializer<Timeline>(),
    )

    /**
     * Give a worktree a thread.
     *
     * A path that is not one of the repository's worktrees is a 400.
     */
    suspend fun importWorktree(
        body: WorktreeImport,
    ): WorktreeThread = this.transport.json(
        Route("POST", "/api/worktrees/import")
            .json(body, serializer<WorktreeImport>()),
        serializer<WorktreeThread>(),
    )

    /**
     * List a channel's agents.
     *
     * Oldest first.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun listAgents(
        channelId: String,
    ): List<AgentInfo> = this.transport.json(
        Route("GET", "/api/agents")
            .query("channel_id", channelId),
        serializer<List<AgentInfo>>(),
    )

    /**
     * List a channel's audit files.
     *
     * One for each day, newest first.
     *
     * @param channelId A channel or a thread.
     *
     * @param offset How many to skip.
     *
     * @param limit The most to return.
     */
    suspend fun listAuditFiles(
        channelId: String,
        offset: Long? = null,
        limit: Long? = null,
    ): AuditFileList = this.transport.json(
        Route("GET", "/api/channels/{channel_id}/audit")
            .path("channel_id", channelId)
            .query("offset", offset)
            .query("limit", limit),
        serializer<AuditFileList>(),
    )

    /**
     * List branches and worktrees.
     *
     * Leaves out branches that another worktree has checked out, and the main worktree.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun listBranches(
        channelId: String,
    ): BranchList = this.transport.json(
        Route("GET", "/api/channels/{channel_id}/branches")
            .path("channel_id", channelId),
        serializer<BranchList>(),
    )

    /**
     * List the agent's stored conversations.
     *
     * Those that the agent keeps for the channel's directory, newest first.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun listChannelSessions(
        channelId: String,
    ): AgentSessionList = this.transport.json(
        Route("GET", "/api/channels/{channel_id}/sessions")
            .path("channel_id", channelId),
        serializer<AgentSessionList>(),
    )

    /**
     * List channels and threads.
     *
     * Oldest first, each with the state of its git checkout.
     *
     * @param query Only those whose name holds this, in any letter case.
     *
     * @param platform Only those on this platform.
     */
    suspend fun listChannels(
        query: String? = null,
        platform: String? = null,
    ): List<Channel> = this.transport.json(
        Route("GET", "/api/channels")
            .query("query", query)
            .query("platform", platform),
        serializer<List<Channel>>(),
    )

    /**
     * List commits.
     *
     * Newest first.
     *
     * @param channelId A channel or a thread.
     *
     * @param branch `HEAD` if left out.
     *
     * @param limit The most to return.
     *
     * @param skip How many to pass over.
     */
    suspend fun listCommits(
        channelId: String,
        branch: String? = null,
        limit: Long? = null,
        skip: Long? = null,
    ): CommitList = this.transport.json(
        Route("GET", "/api/channels/{channel_id}/commits")
            .path("channel_id", channelId)
            .query("branch", branch)
            .query("limit", limit)
            .query("skip", skip),
        serializer<CommitList>(),
    )

    /**
     * List containers.
     *
     * Running ones first, and newest first within each group. Empty unless `container_image` is set.
     */
    suspend fun listContainers(): List<AgentContainer> = this.transport.json(
        Route("GET", "/api/containers"),
        serializer<List<AgentContainer>>(),
    )

    /**
     * List a directory.
     *
     * Directories first, then by name in any letter case.
     *
     * @param channelId A channel or a thread.
     *
     * @param path Relative to the root.
     *
     * @param root An index into the channel's roots.
     */
    suspend fun listFiles(
        channelId: String,
        path: String? = null,
        root: Long? = null,
    ): DirectoryListing = this.transport.json(
        Route("GET", "/api/channels/{channel_id}/files")
            .path("channel_id", channelId)
            .query("path", path)
            .query("root", root),
        serializer<DirectoryListing>(),
    )

    /**
     * List what waits for a decision.
     *
     * Every pending approval but questions, oldest first, whichever agent asks.
     */
    suspend fun listGateApprovals(): GateApprovalList = this.transport.json(
        Route("GET", "/api/gate/approvals"),
        serializer<GateApprovalList>(),
    )

    /**
     * Read a channel's messages.
     *
     * The latest, or those before `cursor`, or those around one. Each page is oldest first.
     *
     * @param channelId A channel or a thread.
     *
     * @param cursor The last page's `next_cursor`.
     *
     * @param around A message's `id`.
     *
     * @param limit The most to return.
     */
    suspend fun listMessages(
        channelId: String,
        cursor: Long? = null,
        around: Long? = null,
        limit: Long? = null,
    ): MessagePage = this.transport.json(
        Route("GET", "/api/channels/{channel_id}/messages")
            .path("channel_id", channelId)
            .query("cursor", cursor)
            .query("around", around)
            .query("limit", limit),
        serializer<MessagePage>(),
    )

    /**
     * Read a channel's queue.
     *
     * By priority and then age, with the prompt that is in hand.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun listQueuedMessages(
        channelId: String,
    ): MessageList = this.transport.json(
        Route("GET", "/api/channels/{channel_id}/queued")
            .path("channel_id", channelId),
        serializer<MessageList>(),
    )

    /**
     * List a channel's roots.
     *
     * Its directory, and then the `extra_dirs` of its config.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun listRoots(
        channelId: String,
    ): RootList = this.transport.json(
        Route("GET", "/api/channels/{channel_id}/roots")
            .path("channel_id", channelId),
        serializer<RootList>(),
    )

    /**
     * List prompt shortcuts.
     *
     * One whose prompt cannot be read is left out.
     *
     * @param channelId Its project's shortcuts are added, and win by name.
     */
    suspend fun listShortcuts(
        channelId: String? = null,
    ): List<Shortcut> = this.transport.json(
        Route("GET", "/api/shortcuts")
            .query("channel_id", channelId),
        serializer<List<Shortcut>>(),
    )

    /**
     * Lock or unlock.
     *
     * A locked channel or thread cannot be deleted, on any surface.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun lockChannel(
        channelId: String,
        body: Lock,
    ): Unit = this.transport.nothing(
        Route("PATCH", "/api/channels/{channel_id}/lock")
            .path("channel_id", channelId)
            .json(body, serializer<Lock>()),
    )

    /**
     * Lock or unlock a worktree.
     *
     * This is git's own lock, which keeps it from being removed or pruned.
     */
    suspend fun lockWorktree(
        body: WorktreeLock,
    ): Unit = this.transport.nothing(
        Route("POST", "/api/worktrees/lock")
            .json(body, serializer<WorktreeLock>()),
    )

    /**
     * Send an agent a message.
     *
     * It waits in a mailbox of 64 until a socket takes it, and is dropped if that is full.
     *
     * @param agentId The id that it registered with.
     */
    suspend fun messageAgent(
        agentId: String,
        body: AgentMessageRequest,
    ): Unit = this.transport.nothing(
        Route("POST", "/api/agents/{agent_id}/message")
            .path("agent_id", agentId)
            .json(body, serializer<AgentMessageRequest>()),
    )

    /**
     * Keep a pasted image.
     *
     * Up to 5 MiB once decoded. It goes in the channel's `.loop/pastes`.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun pasteImage(
        channelId: String,
        body: ImagePaste,
    ): PastedImage = this.transport.json(
        Route("POST", "/api/channels/{channel_id}/paste-image")
            .path("channel_id", channelId)
            .json(body, serializer<ImagePaste>()),
        serializer<PastedImage>(),
    )

    /**
     * Read a file.
     *
     * Up to 5 MiB. An image is known by its extension. Any other file with NUL in its first 512 bytes gives an empty
     * body and `X-File-Binary: true`.
     *
     * @param channelId A channel or a thread.
     *
     * @param path Relative to the root. An absolute path, `..`, NUL and a link that leads out are refused.
     *
     * @param root An index into the channel's roots.
     */
    suspend fun readFile(
        channelId: String,
        path: String,
        root: Long? = null,
    ): ByteArray = this.transport.bytes(
        Route("GET", "/api/channels/{channel_id}/file")
            .path("channel_id", channelId)
            .query("path", path)
            .query("root", root),
    )

    /**
     * Register an agent.
     *
     * Registering again starts it afresh, and keeps its unread messages.
     */
    suspend fun registerAgent(
        body: AgentRegistration,
    ): Unit = this.transport.nothing(
        Route("POST", "/api/agents")
            .json(body, serializer<AgentRegistration>()),
    )

    /**
     * Save the global config.
     *
     * The text is written as it is, in one step. What is not HJSON, or breaks the schema, is refused.
     */
    suspend fun saveConfig(
        body: ConfigText,
    ): Done = this.transport.json(
        Route("PUT", "/api/config")
            .json(body, serializer<ConfigText>()),
        serializer<Done>(),
    )

    /**
     * Save a project's config.
     *
     * As `saveConfig`. The `.loop` folder is made if it is missing.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun saveProjectConfig(
        channelId: String,
        body: ConfigText,
    ): Done = this.transport.json(
        Route("PUT", "/api/config/project")
            .query("channel_id", channelId)
            .json(body, serializer<ConfigText>()),
        serializer<Done>(),
    )

    /**
     * Find files by path.
     *
     * Leaves out dependency and build folders, and what each root's own `.gitignore` names.
     *
     * @param channelId A channel or a thread.
     *
     * @param q Characters that the path holds in this order, in any letter case.
     *
     * @param limit The most to return.
     */
    suspend fun searchFiles(
        channelId: String,
        q: String? = null,
        limit: Long? = null,
    ): FileMatchList = this.transport.json(
        Route("GET", "/api/channels/{channel_id}/files/search")
            .path("channel_id", channelId)
            .query("q", q)
            .query("limit", limit),
        serializer<FileMatchList>(),
    )

    /**
     * Search every channel.
     *
     * For the text as it is, in any letter case. Newest first.
     *
     * @param q The text.
     *
     * @param limit The most to return.
     */
    suspend fun searchMessages(
        q: String,
        limit: Long? = null,
    ): List<Message> = this.transport.json(
        Route("GET", "/api/messages/search")
            .query("q", q)
            .query("limit", limit),
        serializer<List<Message>>(),
    )

    /**
     * Send a prompt.
     *
     * It joins the channel's queue, which holds 200. If the agent is waiting for an answer or for its plan to be
     * judged, this prompt ends that run and goes next.
     */
    suspend fun sendMessage(
        body: MessageRequest,
    ): Unit = this.transport.nothing(
        Route("POST", "/api/messages")
            .json(body, serializer<MessageRequest>()),
    )

    /**
     * Switch to a branch.
     *
     * If git refuses, as when changes would be lost, that is a 409 in git's words.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun switchBranch(
        channelId: String,
        body: BranchChoice,
    ): Done = this.transport.json(
        Route("POST", "/api/channels/{channel_id}/branches/switch")
            .path("channel_id", channelId)
            .json(body, serializer<BranchChoice>()),
        serializer<Done>(),
    )

    /**
     * Unregister an agent.
     *
     * Its socket closes and its mailbox goes. Doing it twice does no harm.
     *
     * @param agentId The id that it registered with.
     *
     * @param channelId A channel or a thread.
     */
    suspend fun unregisterAgent(
        agentId: String,
        channelId: String,
    ): Unit = this.transport.nothing(
        Route("DELETE", "/api/agents/{agent_id}")
            .path("agent_id", agentId)
            .query("channel_id", channelId),
    )

    /**
     * Say what an agent is doing.
     *
     * Only values that are not empty are applied.
     *
     * @param agentId The id that it registered with.
     */
    suspend fun updateAgent(
        agentId: String,
        body: AgentChange,
    ): AgentInfo = this.transport.json(
        Route("PATCH", "/api/agents/{agent_id}")
            .path("agent_id", agentId)
            .json(body, serializer<AgentChange>()),
        serializer<AgentInfo>(),
    )

    /**
     * Write a file.
     *
     * Replaces it in one step and keeps its permissions. A new file gets 0644, in a directory that must exist.
     *
     * @param channelId A channel or a thread.
     *
     * @param path Relative to the root. An absolute path, `..`, NUL and a link that leads out are refused.
     *
     * @param root An index into the channel's roots.
     */
    suspend fun writeFile(
        channelId: String,
        path: String,
        root: Long? = null,
        body: ByteArray? = null,
    ): Done = this.transport.json(
        Route("PUT", "/api/channels/{channel_id}/file")
            .path("channel_id", channelId)
            .query("path", path)
            .query("root", root)
            .bytes(body),
        serializer<Done>(),
    )

    /** Follow changes as they happen. */
    suspend fun openEventSocket(
        channels: String? = null,
    ): Socket<LoopEvent, LoopEvent.Outgoing> =
        this.transport.socket(Route("GET", "/api/ws").query("channels", channels), framingOfLoopEvent)

    /** Use a terminal. */
    suspend fun openTerminalSocket(): Socket<TerminalFrame, TerminalFrame.Outgoing> =
        this.transport.socket(Route("GET", "/api/ws/terminal"), framingOfTerminalFrame)

    /** Receive an agent's messages. */
    suspend fun openAgentSocket(
        agentId: String,
        channelId: String,
    ): Socket<AgentMail, AgentMail.Outgoing> =
        this.transport.socket(Route("GET", "/api/ws/agent-channel").query("agent_id", agentId).query("channel_id", channelId), framingOfAgentMail)
}

/** This surface's errors are plain text, which is in [body]. */
class LoopException(refusal: Refusal) : ApiException(refusal)
