#pragma once

#include "engine/references.h"

#include <QStringList>

namespace sympatry {

class Result;
struct DataSet;
struct Focus;
struct Scope;
struct Settings;

/// A paragraph for a paper, with its references.
class Methods {
public:
    /// Notes the reference, and returns it as it stands in a sentence.
    QString cite(const Reference& reference);
    /// An empty sentence adds nothing.
    void add(const QString& sentence);

    // Sentences that most analyses share.
    /// How the rows were chosen and the classes made, where that is more than reading them.
    void addReading(const DataSet& data);
    /// With the reading.
    void addWindow(const Scope& scope);
    /// With the simulations, the seed and the level.
    void addNull(const Result& result);
    /// With the habitat model, if it has one.
    void addNull(const Result& result, const DataSet& data);
    /// After the window: how many of its points are of the classes in focus.
    void addCounts(const Scope& scope, const Focus& focus);
    /// What a restriction set held, and the strata; an empty name for none.
    void addShuffling(const Scope& scope, const Settings& settings, const QString& strata);
    /// For a null model that is fitted to the data.
    void addNullCaveat(const Result& result);

    /// It ends by naming the program.
    QString paragraph() const;
    /// By their first author.
    QStringList references() const;

private:
    QStringList m_sentences;
    QStringList m_references;
};

} // namespace sympatry
