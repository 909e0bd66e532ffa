#include "model/document/document.h"

#include "model/settings/common_settings.h"

#include <QScopedValueRollback>

namespace sympatry {
namespace {

std::shared_ptr<const RowMask> combined(const RowMask* old, SetOperation operation, const RowMask& rows) {
    RowMask result = old && operation != SetOperation::Replace ? *old : RowMask(rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row)
        if (rows[row])
            result[row] = operation != SetOperation::Subtract;
    return std::make_shared<const RowMask>(std::move(result));
}

} // namespace

/// States share their large parts, so an edit can simply keep the other one.
class Document::SwapState : public QUndoCommand {
public:
    SwapState(const QString& text, Document& document, State other)
        : QUndoCommand(text), m_document(document), m_other(std::move(other)) {}

    void redo() override {
        if (m_document.settings()[falseAlarmTrials] == 0)
            m_other.settings.set(falseAlarmTrials, 0);
        m_document.apply(std::exchange(m_other, m_document.m_state));
    }
    void undo() override { redo(); }

private:
    Document& m_document;
    State m_other;
};

QStringList Document::classes() const {
    return m_state.data ? settings().scope.classes.value_or(m_state.data->classNames) : QStringList();
}

QStringList Document::inputs() const {
    return m_state.data ? m_state.data->source->files + m_otherInputs : QStringList();
}

void Document::take(const NewData& arrival) {
    const Settings& brought = arrival.incoming.settings;
    auto [state, canUndo] = carryOver(m_state, arrival.incoming, arrival.kinship);
    const bool isOtherData = state.data != m_state.data;
    const bool isUnrelated = arrival.kinship == Kinship::Unrelated;
    if (isUnrelated || (arrival.kinship == Kinship::Reread && state.data->classNames != data()->classNames))
        m_attention.startAfresh(*state.data);
    m_attention.turnTo(arrival.page.value_or(page()), *state.data, state.settings);
    if (arrival.kinship == Kinship::Earlier)
        insistOn(state, brought);
    if (arrival.adjust)
        adjust(state, arrival.adjust);
    if (isUnrelated)
        m_otherInputs.clear();

    if (canUndo) {
        const QScopedValueRollback editing(m_isEditing, true);
        push(arrival.undoText, std::move(state));
    } else {
        m_undoStack.clear();
        apply(std::move(state));
    }
    if (isUnrelated ||
        (isOtherData && arrival.kinship != Kinship::Redrawn && arrival.kinship != Kinship::Edited))
        emit opened();
}

void Document::turnTo(PageId page) {
    if (!data() || page == this->page() || registry().whyNot(page, *data(), settings()))
        return;
    m_attention.turnTo(page, *data(), settings());
    apply(m_state);
}

void Document::edit(const QString& text, const std::function<void(Settings&)>& change) {
    State state = m_state;
    adjust(state, change);
    push(text, std::move(state));
}

void Document::countFalseAlarms(std::uint64_t trials) {
    m_state.settings.set(falseAlarmTrials, trials);
    emit changed();
}

void Document::follow(const FollowUp& step) {
    const PageInfo& left = registry().page(page());
    const PageInfo& reached = registry().page(step.page.value_or(left.id));
    m_attention.turnTo(reached.id, *data(), settings());
    State state = m_state;
    // A step from a cell of a grid to that cell's curve must show the same test.
    if (left.id != reached.id && !left.ownNull && !reached.ownNull && !left.hasOwnFocus &&
        !reached.hasOwnFocus) {
        Settings wanted = settings();
        if (step.change)
            step.change(wanted);
        insistOn(state, wanted);
    } else if (step.change) {
        adjust(state, step.change);
    }
    push(QString(step.text).remove('&'), std::move(state));
}

void Document::setFocus(const Focus& focus) {
    if (focus == settings().focus)
        return;
    m_attention.setFocus(focus);
    apply(m_state);
}

void Document::settle(State& state) const {
    state.settings.null.restriction = state.currentSet ? state.sets[*state.currentSet].rows : nullptr;
    state.settings.focus = m_attention.focus(*state.data, state.settings);
    applyChance(state.chances, page(), *state.data, state.settings);
}

void Document::adjust(State& state, const std::function<void(Settings&)>& change) {
    settle(state);
    const Settings before = state.settings;
    change(state.settings);
    if (state.settings.focus != before.focus)
        m_attention.setFocus(state.settings.focus);
    noteChance(state.chances, page(), *state.data, before, state.settings);
}

void Document::insistOn(State& state, const Settings& wanted) {
    m_attention.setFocus(wanted.focus);
    state.settings = wanted;
    adjust(state, [&](Settings& settings) { settings = wanted; });
}

void Document::push(const QString& text, State state) {
    settle(state);
    if (!state.isSameWorkAs(m_state))
        m_undoStack.push(new SwapState(text, *this, std::move(state)));
    else
        apply(std::move(state));
}

void Document::pushUsingSet(const QString& text, State state) {
    adjust(state, [](Settings& settings) { settings.null.kind = NullKind::RestrictionSet; });
    push(text, std::move(state));
}

void Document::apply(State state) {
    const bool isOtherData = state.data != m_state.data;
    if (isOtherData)
        m_attention.turnTo(page(), *state.data, state.settings);
    settle(state);
    m_state = std::move(state);
    if (isOtherData) {
        m_selection = nullptr;
        emit dataReplaced();
    }
    emit changed();
    if (isOtherData)
        emit selectionChanged();
}

void Document::addSet() {
    State state = m_state;
    state.currentSet = state.sets.size();
    state.sets.push_back(
        {state.unusedSetName(), std::make_shared<const RowMask>(m_state.data->table().rowCount())});
    pushUsingSet("New restriction set", std::move(state));
}

void Document::useSet(std::size_t index) {
    State state = m_state;
    state.currentSet = index;
    pushUsingSet("Choose restriction set", std::move(state));
}

void Document::changeSet(SetOperation operation, const RowMask& rows, const QString& origin) {
    State state = m_state;
    if (!state.currentSet) {
        state.currentSet = state.sets.size();
        state.sets.push_back({origin, nullptr});
    }
    RestrictionSet& set = state.sets[*state.currentSet];
    set.rows = combined(set.rows.get(), operation, rows);
    pushUsingSet(operation == SetOperation::Subtract ? "Subtract from restriction set"
                                                     : "Add to restriction set",
                 std::move(state));
}

void Document::invertSet() {
    State state = m_state;
    RestrictionSet& set = state.sets.at(state.currentSet.value());
    RowMask inverse = *set.rows;
    inverse.flip();
    set.rows = std::make_shared<const RowMask>(std::move(inverse));
    pushUsingSet("Invert restriction set", std::move(state));
}

void Document::renameSet(std::size_t index, const QString& name) {
    State state = m_state;
    state.sets.at(index).name = name;
    push("Rename restriction set", std::move(state));
}

void Document::removeSet() {
    State state = m_state;
    state.sets.erase(state.sets.begin() + static_cast<std::ptrdiff_t>(state.currentSet.value()));
    state.currentSet = state.sets.empty() ? std::nullopt : std::optional(state.sets.size() - 1);
    if (state.sets.empty())
        state.dropSets();
    push("Delete restriction set", std::move(state));
}

void Document::select(SetOperation operation, const RowMask& rows) {
    m_selection = combined(m_selection.get(), operation, rows);
    if (std::ranges::find(*m_selection, true) == m_selection->end())
        m_selection = nullptr;
    emit selectionChanged();
}

void Document::clearSelection() {
    m_selection = nullptr;
    emit selectionChanged();
}

void Document::setFigureStyle(const FigureStyle& style) {
    if (std::exchange(m_figureStyle, style) != style)
        emit figureStyleChanged();
}

} // namespace sympatry
