package example

fun main() {
    val degrees: Degrees = DegreesImpl.INSTANCE
    println("sin(30) = ${degrees.sin(30.0)}")
    println("opposite of 1e22 = ${degrees.opposite(1e22)}")
}
