#pragma once

#include "model/analyses/registry.h"
#include "model/data/data_set.h"
#include "model/io/delimited_text.h"
#include "model/io/read_source.h"
#include "model/run/runner.h"

#include <QTest>

namespace sympatry::testing {

inline QString examplePath(const QString& name) {
    return qEnvironmentVariable("SYMPATRY_SOURCE", ".") + "/app/examples/" + name;
}

inline std::shared_ptr<const DataSet> exampleData(const QString& name) {
    return makeDataSet(readSource(examplePath(name)));
}

inline std::shared_ptr<const DataSet> dataFrom(const QByteArray& text, const ColumnChoice& choice = {}) {
    return makeDataSet(std::make_shared<const Source>(readDelimited(text, "trees.csv")), choice);
}

inline const Analysis& analysisCalled(const std::string& id) {
    return **std::ranges::find(registry().analyses, id, &Analysis::id);
}

/// Generous, since it only bounds a hang.
const int patience = qEnvironmentVariableIsSet("CI") ? 180'000 : 30'000;

template <class Condition>
[[nodiscard]] bool eventually(Condition condition) {
    return QTest::qWaitFor(condition, patience);
}

/// Runs a job to its end, and throws what it throws.
template <class T = Result>
std::shared_ptr<const T> resultOf(const Job& job, int threads = 2) {
    Runner runner({.threads = threads, .live = false});
    runner.start(job);
    if (!eventually([&] { return !runner.isBusy(); }))
        qFatal("The run did not end.");
    if (runner.exception())
        std::rethrow_exception(runner.exception());
    return runner.result<T>();
}

} // namespace sympatry::testing
