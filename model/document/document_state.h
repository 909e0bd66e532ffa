#pragma once

#include "model/data/data_set.h"
#include "model/document/questions.h"

namespace sympatry {

struct RestrictionSet {
    QString name;
    std::shared_ptr<const RowMask> rows;

    bool operator==(const RestrictionSet&) const = default;
};

/// What undo and a project file bring back.
struct DocumentState {
    std::shared_ptr<const DataSet> data;
    /// With the focus and the null model of the question in view.
    Settings settings = {};
    std::vector<RestrictionSet> sets = {};
    std::optional<std::size_t> currentSet = {};
    ChosenChances chances = {};

    /// Pointing at another cell, or turning to another question, is no change of the work.
    bool isSameWorkAs(const DocumentState& other) const;
    QString unusedSetName() const;
    /// The questions that ran under a restriction set go back to their proposals.
    void dropSets();

    bool operator==(const DocumentState&) const = default;
};

/// How new data are related to the open ones, which decides what is kept of the user's choices.
enum class Kinship {
    /// Another file, example or project. Nothing is kept.
    Unrelated,
    /// Another draw of generated data. It brings its window or positive units, and the other settings stay.
    Redrawn,
    /// Another reading of the open file. Restriction sets stay, and so does a window that still applies.
    Reread,
    /// A change to the table whose rows keep their numbers. Everything stays.
    Edited,
    /// Another table of the same plot. Restriction sets go.
    Renumbered,
    /// The data of an earlier result, which come back with all its settings.
    Earlier
};

struct NewData {
    /// The data, with whatever comes with them.
    DocumentState incoming;
    Kinship kinship = Kinship::Unrelated;
    /// Names the step in the Edit menu.
    QString undoText = "Change columns";
    /// The question to turn to, if another.
    std::optional<PageId> page = {};
    /// A change to that question's settings, in the same step.
    std::function<void(Settings&)> adjust = {};
};

struct CarriedOver {
    DocumentState state;
    /// False where the old state means nothing beside the new one.
    bool canUndo;
};

/// The new data, with what their kinship keeps of the open state.
CarriedOver carryOver(const DocumentState& open, const DocumentState& incoming, Kinship kinship);

} // namespace sympatry
