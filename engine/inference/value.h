#pragma once

#include <string_view>

namespace sympatry {

/// Why a result has no number.
enum class Undefined {
    NoSimulations,
    FixedDiagonal,
    NothingExpected,
    NoVariance,
    NoOdds,
    SeparateNulls,
    NoExactCovariance,
    GivenLocations,
    TooManyClasses,
    TooManyRestricted,
    NoNeighbours,
    NeedsFreeShuffle,
    UnfinishedEnumeration,
};

std::string_view explain(Undefined reason);

/// A number, or the reason that there is none.
class Value {
public:
    Value(double number) : m_number(number), m_defined(true) {}
    Value(Undefined reason = Undefined::NoSimulations) : m_reason(reason) {}

    explicit operator bool() const { return m_defined; }
    double operator*() const { return m_number; }
    Undefined reason() const { return m_reason; }

private:
    double m_number = 0;
    Undefined m_reason = Undefined::NoSimulations;
    bool m_defined = false;
};

} // namespace sympatry
