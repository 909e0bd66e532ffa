#pragma once

#include "model/analyses/registry.h"

#include <map>

namespace sympatry {

/// The results of one page at one moment.
struct PastResult {
    PageId page = registry().pages.front().id;
    std::shared_ptr<const DataSet> data;
    Settings settings;
    QString title;
    QString verdict;
    /// Each analysis's numbers by its id, as JSON text.
    std::map<std::string, QByteArray> numbers;

    /// Held only until the numbers have been worked out from them.
    std::vector<std::pair<std::string, std::shared_ptr<const Result>>> results;

    /// In a project's file: the number of its data among the other readings.
    std::optional<std::size_t> reading = {};

    /// Whether the same analyses run with the same settings.
    bool isSameAs(const PastResult& other) const;
};

QByteArray numbersOf(const Result& result);

} // namespace sympatry
