import kotlin.system.exitProcess
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.seconds
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withTimeout
import pilothouse.Backoff
import pilothouse.PilothouseJson

/** Runs one scene and prints what it saw. test_kotlin.py judges that. */
fun main(arguments: Array<String>) {
    val (scene, url, token) = arguments
    runBlocking {
        withTimeout(60.seconds) {
            when (scene) {
                "report" -> report(url, token)
                "refusals" -> refusals(url, token)
                "follow" -> follow(url, token)
                "example" -> watch(url, token)
                "retitle" -> retitle(url, token)
                "bridge" -> bridge(url, token)
                "recode" -> recode()
                "bodies" -> bodies(url, token)
                "room" -> room(url)
                "terminal" -> terminal(url)
                else -> error("No scene is called $scene")
            }
        }
    }
    exitProcess(0)
}

fun say(vararg values: Any?) = println(values.joinToString("|"))

fun eager(onRetry: (Exception?) -> Unit = {}) = Backoff(20.milliseconds, 200.milliseconds, onRetry)

suspend inline fun <reified E : Exception> thrown(action: suspend () -> Unit): E {
    try {
        action()
    } catch (fault: Exception) {
        return fault as? E ?: throw fault
    }
    error("Nothing was thrown")
}

/** Each line of input is an operation and its reply, which is decoded and encoded again. */
fun recode() = generateSequence(::readlnOrNull).forEach { line ->
    val (operation, reply) = line.split(" ", limit = 2)
    println(recoders.getValue(operation)(reply))
}

fun <T> recoder(shape: kotlinx.serialization.KSerializer<T>): (String) -> String =
    { PilothouseJson.encodeToString(shape, PilothouseJson.decodeFromString(shape, it)) }
