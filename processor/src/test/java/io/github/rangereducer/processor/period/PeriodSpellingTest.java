package io.github.rangereducer.processor.period;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Periods as people type them. */
class PeriodSpellingTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2pi",
                "2π",
                " 2 * PI ",
                "2 Pi",
                "2×π",
                "2·π",
                "2⋅𝜋",
                "２＊ｐｉ",
                "2*PI()",
                "2\u00a0pi",
                "\ufeff2*pi\r\n",
                "2\t*\npi",
                "2\u200b*pi"
            })
    void readsTwoPi(String typed) throws PeriodException {
        assertEquals("2*pi", Period.parse(typed).text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            86_400         | 86400        | 86400
            86'400         | 86400        | 86400
            86\u202f400    | 86400        | 86400
            ８６４００     | 86400        | 86400
            ٣٦٠            | 360          | 360
            8.64E4         | 8.64e4       | 86400
            8.64E+04       | 8.64e4       | 86400
            5e−1           | 5e-1         | 0.5
            86.400         | 86.400       | 86.4
            .5             | 0.5          | 0.5
            5.             | 5            | 5
            +360           | +360         | 360
            09             | 9            | 9
            360L           | 360          | 360
            360d           | 360          | 360
            0.5f           | 0.5          | 0.5
            1.5D+03        | 1.5e3        | 1500
            5.75745193671264D-03 | 5.75745193671264e-3 | 0.00575745193671264
            .15d+004/2     | 0.15e4/2     | 750
            2.d0*pi        | 2e0*pi       | 6.283185307179586
            864D2          | 864e2        | 86400
            360d + 1       | 360+1        | 361
            360d+0.5       | 360+0.5      | 360.5
            360d-1d        | 360-1        | 359
            360L-1         | 360-1        | 359
            0.5f+1         | 0.5+1        | 1.5
            1.5+3          | 1.5+3        | 4.5
            1.5*10-3       | 1.5*10-3     | 12
            2^10−1         | 2^10-1       | 1023
            24×10+5        | 24*10+5      | 245
            4×1024         | 4*1024       | 4096
            24·60·60       | 24*60*60     | 86400
            24 · 3600      | 24*3600      | 86400
            3·10⁸          | 3*10^8       | 3e8
            2^3·5          | 2^3*5        | 40
            2(3)           | 2*(3)        | 6
            22⁄7           | 22/7         | 3.142857142857143
            3²/4           | 3^2/4        | 2.25
            1.414_213_8    | 1.4142138    | 1.4142138
            0X1.8P3        | 0x1.8p3      | 12
            0xFF           | 0xff         | 255
            0x1e+2         | 0x1e+2       | 32
            2**10          | 2^10         | 1024
            2**-2          | 2^-2         | 0.25
            2¹⁰            | 2^10         | 1024
            10⁻³           | 10^-3        | 0.001
            44100 ÷ 441    | 44100/441    | 100
            2(3+4)         | 2*(3+4)      | 14
            (1/2)pi        | (1/2)*pi     | 1.5707963267948966
            2pi/4          | 2*pi/4       | 1.5707963267948966
            τ              | tau          | 6.283185307179586
            √2             | sqrt(2)      | 1.4142135623730951
            2√(1+1)        | 2*sqrt(1+1)  | 2.8284271247461903
            2ln(2)         | 2*ln(2)      | 1.3862943611198906
            LOG (2)        | log(2)       | 0.6931471805599453
            2 e            | 2*e          | 5.43656365691809
            2exp(1)        | 2*exp(1)     | 5.43656365691809
            """)
    void meansWhatItLooksLike(String typed, String canonical, double value) throws PeriodException {
        Period period = Period.parse(typed);
        assertEquals(canonical, period.text());
        assertEquals(value, period.approximate(200).toDouble());
    }
}
