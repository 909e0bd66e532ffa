#pragma once

#include "model/run/scope.h"

namespace sympatry {

// Phrases that the verdicts about classes share, so that each claims what its null model supports.

/// Ends a comparison with the null model, in plain words: "than if they grew independently".
QString thanChance(const DataSet& data, NullKind null, bool isPair);

/// The null model as it stands after "under", with its strata and the number of pooled plots.
QString nullInWords(const Settings& settings, std::size_t pooledPlots);

/// The name of a class at the start of a sentence. It keeps its case if another class has the capital.
QString atSentenceStart(const QString& className, const QStringList& classNames);

/// "2.31×", or "23×".
QString timesText(double ratio);

} // namespace sympatry
