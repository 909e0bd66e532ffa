#pragma once

#include "engine/errors.h"

#include <QTest>

#include <cmath>

#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    do {                                                                                                     \
        const double actualValue = (actual);                                                                 \
        const double expectedValue = (expected);                                                             \
        QVERIFY2(                                                                                            \
            std::abs(actualValue - expectedValue) <= (tolerance),                                            \
            qPrintable(QString("%1, not %2").arg(actualValue, 0, 'g', 15).arg(expectedValue, 0, 'g', 15)));  \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QString complaint = sympatry::testing::complaintUnlessContains(text, part);                    \
        QVERIFY2(complaint.isEmpty(), qPrintable(complaint));                                                \
    } while (false)

namespace sympatry::testing {

template <class Part>
QString complaintUnlessContains(const QString& text, const Part& part) {
    return text.contains(part) ? QString() : "in: " + text;
}

/// The message of the InputError that `attempt` throws.
template <class Attempt>
QString refusal(Attempt attempt) {
    try {
        attempt();
    } catch (const InputError& error) {
        return error.what();
    }
    return "(accepted)";
}

/// Whether so many rejections are within 3.5 standard errors of 5% of the trials.
inline bool isAboutFivePercent(int rejections, int trials) {
    return std::abs(rejections - 0.05 * trials) <= 3.5 * std::sqrt(0.05 * 0.95 * trials);
}

} // namespace sympatry::testing
