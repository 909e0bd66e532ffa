#pragma once

#include <compare>

namespace sympatry {

/// About 32 digits, as the sum of two doubles (Dekker 1971). Unlike long double, it is the same with every
/// compiler and processor, as long as they fuse no multiplication with an addition.
class DoubleDouble {
public:
    DoubleDouble(double value = 0) : m_high(value) {}

    /// Without rounding.
    static DoubleDouble product(double a, double b) {
        const double high = a * b;
        const double aTop = topHalf(a);
        const double bTop = topHalf(b);
        return {high, aTop * bTop - high + aTop * (b - bTop) + (a - aTop) * bTop + (a - aTop) * (b - bTop)};
    }

    explicit operator double() const { return m_high; }
    auto operator<=>(const DoubleDouble&) const = default;
    DoubleDouble operator-() const { return {-m_high, -m_low}; }

    /// The error is in the 32nd digit of the larger term.
    friend DoubleDouble operator+(DoubleDouble a, DoubleDouble b) {
        const double high = a.m_high + b.m_high;
        const double fromB = high - a.m_high;
        return tidied(high, (a.m_high - (high - fromB)) + (b.m_high - fromB) + (a.m_low + b.m_low));
    }
    friend DoubleDouble operator-(DoubleDouble a, DoubleDouble b) { return a + -b; }
    friend DoubleDouble operator*(DoubleDouble a, DoubleDouble b) {
        const DoubleDouble most = product(a.m_high, b.m_high);
        return tidied(most.m_high, most.m_low + (a.m_high * b.m_low + a.m_low * b.m_high));
    }
    friend DoubleDouble operator/(DoubleDouble a, DoubleDouble b) {
        const double rough = a.m_high / b.m_high;
        return tidied(rough, (a - b * rough).m_high / b.m_high);
    }
    DoubleDouble& operator+=(DoubleDouble other) { return *this = *this + other; }
    DoubleDouble& operator-=(DoubleDouble other) { return *this = *this - other; }

private:
    DoubleDouble(double high, double low) : m_high(high), m_low(low) {}

    static DoubleDouble tidied(double high, double low) {
        const double sum = high + low;
        return {sum, low - (sum - high)};
    }
    /// The first 26 bits, so that the product of two halves is exact.
    static double topHalf(double value) {
        const double spread = 134'217'729 * value;
        return spread - (spread - value);
    }

    double m_high;
    double m_low = 0;
};

} // namespace sympatry
