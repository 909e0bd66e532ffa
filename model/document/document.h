#pragma once

#include "model/data/data_set.h"
#include "model/document/figure_style.h"
#include "model/settings/settings.h"

#include <QObject>
#include <QUndoStack>

namespace sympatry {

struct FollowUp;

struct RestrictionSet {
    QString name;
    std::shared_ptr<const RowMask> rows;

    bool operator==(const RestrictionSet&) const = default;
};

/// How new rows combine with a selection or a restriction set.
enum class SetOperation { Replace, Add, Subtract };

/// What is open in the window: the data, and everything that the user has chosen about it.
class Document : public QObject {
    Q_OBJECT

public:
    /// What undo and a project file bring back.
    struct State {
        std::shared_ptr<const DataSet> data;
        Settings settings;
        std::vector<RestrictionSet> sets;
        std::optional<std::size_t> currentSet;

        bool operator==(const State&) const = default;
    };

    using QObject::QObject;

    const State& state() const { return m_state; }
    void open(State state);
    /// One undoable step back to the data and settings of an earlier result.
    void restore(const std::shared_ptr<const DataSet>& data, const Settings& settings);
    bool canReturnToOtherData() const { return m_undoStack.count() > 0 || m_isEditing; }

    const FigureStyle& figureStyle() const { return m_figureStyle; }
    void setFigureStyle(const FigureStyle& style);

    /// The files behind what is open, which no export may replace.
    QStringList inputs() const;
    /// For a window, a network or the like, read beside the data.
    void noteInput(const QString& path) { m_otherInputs << path; }

    /// Null until something is opened.
    const std::shared_ptr<const DataSet>& data() const { return m_state.data; }
    const Settings& settings() const { return m_state.settings; }
    /// The classes that are switched on.
    QStringList classes() const;
    QUndoStack& undoStack() { return m_undoStack; }

    void open(std::shared_ptr<const DataSet> data, const Settings& settings = {});
    /// Another reading of the open file. Restriction sets stay, and so does a window that still applies.
    void reinterpret(std::shared_ptr<const DataSet> data);

    /// Another draw of generated data, with its window or positive units. The other settings stay.
    void redraw(std::shared_ptr<const DataSet> data, const Settings& own);
    /// An undoable change to the points, whose rows keep their numbers.
    void editData(const QString& text, std::shared_ptr<const DataSet> data);

    /// An undoable change to another table of the same plot. Restriction sets go, unless its rows keep their
    /// numbers.
    enum class Rows { Kept, Renumbered };
    void replaceTable(const QString& text, std::shared_ptr<const DataSet> data, Rows rows,
                      const std::function<void(Settings&)>& change);
    /// One undoable step.
    void edit(const QString& text, const std::function<void(Settings&)>& change);
    /// With so many data sets, or none. Like pointing at a cell, it is no edit.
    void countFalseAlarms(std::uint64_t trials);
    /// Leaves the page to the caller.
    void follow(const FollowUp& step);
    /// Pointing at a cell is no edit, so undo leaves it alone.
    void setFocus(const Focus& focus);

    const std::vector<RestrictionSet>& restrictionSets() const { return m_state.sets; }
    std::optional<std::size_t> currentSet() const { return m_state.currentSet; }
    /// These also switch to the null model that uses the current set.
    void addSet();
    void useSet(std::size_t index);
    /// Makes a set called `origin` if there is none yet.
    void changeSet(SetOperation operation, const RowMask& rows, const QString& origin);
    void invertSet();
    void renameSet(std::size_t index, const QString& name);
    void removeSet();

    /// Null when nothing is selected.
    const std::shared_ptr<const RowMask>& selection() const { return m_selection; }
    void select(SetOperation operation, const RowMask& rows);
    void clearSelection();

signals:
    /// Also after an edit of the points or a new draw. Followed by changed().
    void dataReplaced();
    /// For other data altogether; comes after changed().
    void opened();
    void changed();
    void selectionChanged();
    void figureStyleChanged();

private:
    class SwapState;

    void replace(State state);
    void push(const QString& text, State state);
    void pushUsingSet(const QString& text, State state);
    void apply(State state);
    Focus usable(Focus focus) const;

    State m_state;
    std::shared_ptr<const RowMask> m_selection;
    QUndoStack m_undoStack;
    bool m_isEditing = false;
    FigureStyle m_figureStyle;
    QStringList m_otherInputs;
};

} // namespace sympatry
