#include "model/document/past_result.h"

#include <QJsonDocument>

namespace sympatry {

bool PastResult::isSameAs(const PastResult& other) const {
    return page == other.page && data == other.data &&
           std::ranges::all_of(registry().analyses, [&](const Analysis* analysis) {
               const bool runs = analysis->runsOn(page, settings);
               return runs == analysis->runsOn(page, other.settings) &&
                      (!runs || analysis->settingsFrom(settings) == analysis->settingsFrom(other.settings));
           });
}

QByteArray numbersOf(const Result& result) {
    return QJsonDocument(result.json()).toJson(QJsonDocument::Compact);
}

} // namespace sympatry
