package example

import io.github.rangereducer.RangeReducer

@RangeReducer(period = "360")
interface Degrees {
    fun sin(x: Double): Double

    fun mod(x: Double): Double

    fun opposite(heading: Double): Double = mod(mod(heading) + 180)
}
