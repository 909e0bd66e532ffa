#pragma once

#include "model/document/attention.h"
#include "model/document/document_state.h"
#include "model/document/figure_style.h"

#include <QObject>
#include <QUndoStack>

namespace sympatry {

/// How new rows combine with a selection or a restriction set.
enum class SetOperation { Replace, Add, Subtract };

/// What is open in the window: the data, and everything that the user has chosen about it.
class Document : public QObject {
    Q_OBJECT

public:
    using State = DocumentState;

    using QObject::QObject;

    const State& state() const { return m_state; }
    /// The only way in which the data change. It is one undoable step, if their kinship allows.
    void take(const NewData& arrival);
    bool canReturnToOtherData() const { return m_undoStack.count() > 0 || m_isEditing; }

    const FigureStyle& figureStyle() const { return m_figureStyle; }
    void setFigureStyle(const FigureStyle& style);

    /// The files behind what is open, which no export may replace.
    QStringList inputs() const;
    /// For a window, a network or the like, read beside the data.
    void noteInput(const QString& path) { m_otherInputs << path; }

    /// Null until something is opened.
    const std::shared_ptr<const DataSet>& data() const { return m_state.data; }
    /// With the focus and the null model of the question in view.
    const Settings& settings() const { return m_state.settings; }
    /// The classes that are switched on.
    QStringList classes() const;
    QUndoStack& undoStack() { return m_undoStack; }

    /// The question in view.
    PageId page() const { return m_attention.page(); }
    /// Turns to another question, which brings its own null model. Undo leaves it alone.
    void turnTo(PageId page);
    /// One undoable step. A null model, strata or weights that it chooses are for the question in view.
    void edit(const QString& text, const std::function<void(Settings&)>& change);
    /// Starts counting false alarms on `trials` data sets; 0 stops the count. It is not put on the undo
    /// stack.
    void countFalseAlarms(std::uint64_t trials);
    /// Turns to the step's page, and makes its change there.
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
    /// For other data, or another reading of them, but not for an edit or a draw. Comes after changed().
    void opened();
    void changed();
    void selectionChanged();
    void figureStyleChanged();

private:
    class SwapState;

    /// Brings the settings into line with the question in view and the current restriction set.
    void settle(State& state) const;
    /// Makes a change to the settings of the question in view, and notes what it chooses.
    void adjust(State& state, const std::function<void(Settings&)>& change);
    /// Has the question in view run under the null model, strata and weights of these settings.
    void insistOn(State& state, const Settings& wanted);
    void push(const QString& text, State state);
    void pushUsingSet(const QString& text, State state);
    void apply(State state);

    State m_state;
    Attention m_attention;
    std::shared_ptr<const RowMask> m_selection;
    QUndoStack m_undoStack;
    bool m_isEditing = false;
    FigureStyle m_figureStyle;
    QStringList m_otherInputs;
};

} // namespace sympatry
