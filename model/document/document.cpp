#include "model/document/document.h"

#include "model/analyses/areal/areal_options.h"
#include "model/analyses/registry.h"
#include "model/settings/common_settings.h"
#include "model/settings/habitat_settings.h"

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

QString unusedName(const std::vector<RestrictionSet>& sets) {
    for (std::size_t number = sets.size() + 1;; ++number)
        if (QString name = QString("set %1").arg(number);
            std::ranges::find(sets, name, &RestrictionSet::name) == sets.end())
            return name;
}

} // namespace

/// States share their large parts, so an edit can simply keep the other one.
class Document::SwapState : public QUndoCommand {
public:
    SwapState(const QString& text, Document& document, State other)
        : QUndoCommand(text), m_document(document), m_other(std::move(other)) {}

    void redo() override {
        m_other.settings.focus = m_document.settings().focus;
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

void Document::open(std::shared_ptr<const DataSet> data, const Settings& settings) {
    m_otherInputs.clear();
    replace({std::move(data), settings});
    emit opened();
}

void Document::redraw(std::shared_ptr<const DataSet> data, const Settings& own) {
    State state{std::move(data), settings()};
    state.settings.scope = {.classes = state.data->classNames == m_state.data->classNames
                                           ? settings().scope.classes
                                           : std::nullopt,
                            .window = own.scope.window};
    state.settings.set(positiveUnits, own[positiveUnits]).set(shownLayer, own[shownLayer]);
    state.settings.null.restriction = nullptr;
    if (settings().null.kind == NullKind::RestrictionSet)
        state.settings.null.kind = own.null.kind;
    replace(std::move(state));
}

void Document::editData(const QString& text, std::shared_ptr<const DataSet> data) {
    State state = m_state;
    if (auto& classes = state.settings.scope.classes) {
        classes = data->classNames;
        classes->removeIf([this](const QString& name) {
            return m_state.data->classNames.contains(name) && !this->classes().contains(name);
        });
    }
    for (RestrictionSet& set : state.sets) {
        RowMask rows = *set.rows;
        rows.resize(data->table().rowCount());
        set.rows = std::make_shared<const RowMask>(std::move(rows));
    }
    state.data = std::move(data);
    const QScopedValueRollback editing(m_isEditing, true);
    push(text, std::move(state));
}

void Document::replaceTable(const QString& text, std::shared_ptr<const DataSet> data, Rows rows,
                            const std::function<void(Settings&)>& change) {
    m_undoStack.beginMacro(text);
    while (rows == Rows::Renumbered && currentSet())
        removeSet();
    editData(text, std::move(data));
    follow({text, {}, change});
    m_undoStack.endMacro();
    emit opened();
}

void Document::reinterpret(std::shared_ptr<const DataSet> data) {
    State state = m_state;
    const ColumnChoice& before = m_state.data->columns;
    const ColumnChoice& after = data->columns;
    // A joined table only adds columns.
    const bool sameRows = data->source == m_state.data->source ||
                          (data->units && data->source->outlines == m_state.data->source->outlines);
    const bool samePlaces = after.x == before.x && after.y == before.y && after.isPolar == before.isPolar &&
                            after.decimalMark == before.decimalMark &&
                            data->frame.projection == m_state.data->frame.projection;
    if (!sameRows)
        state = {};
    if (!samePlaces) {
        state.settings.scope.window = nullptr;
        state.settings.null.bandwidth.reset();
        for (const Setting* setting : registry().settings())
            if (setting->names().dependsOnPlaces)
                setting->copy({}, state.settings);
    }
    if (!samePlaces || after.plot != before.plot) {
        state.settings.scope.plotWindows = nullptr;
        state.settings.scope.onlyPlot.clear();
    }
    if (!data->plots.names.contains(state.settings.scope.onlyPlot))
        state.settings.scope.onlyPlot.clear();
    if (data->classNames != m_state.data->classNames) {
        state.settings.scope.classes.reset();
        state.settings.focus = {};
    }
    state.data = std::move(data);
    if (sameRows && samePlaces) {
        const QScopedValueRollback editing(m_isEditing, true);
        push("Change columns", std::move(state));
    } else {
        replace(std::move(state));
    }
    emit opened();
}

void Document::replace(State state) {
    m_undoStack.clear();
    const bool keepsAllPoints = m_state.data && state.settings.focus.from.isEmpty() &&
                                state.settings.focus == settings().focus &&
                                infoOf(state.settings.null.kind).movesPoints();
    m_state = std::move(state);
    if (!keepsAllPoints)
        m_state.settings.focus = usable(m_state.settings.focus);
    m_selection = nullptr;
    emit dataReplaced();
    emit changed();
    emit selectionChanged();
}

void Document::edit(const QString& text, const std::function<void(Settings&)>& change) {
    State state = m_state;
    change(state.settings);
    push(text, std::move(state));
}

void Document::countFalseAlarms(std::uint64_t trials) {
    m_state.settings.set(falseAlarmTrials, trials);
    emit changed();
}

void Document::follow(const FollowUp& step) {
    Settings wanted = settings();
    step.change(wanted);
    setFocus(wanted.focus);
    edit(QString(step.text).remove('&'), [&](Settings& settings) { settings = wanted; });
}

void Document::setFocus(const Focus& focus) {
    if (focus == settings().focus)
        return;
    m_state.settings.focus = focus;
    emit changed();
}

void Document::push(const QString& text, State state) {
    state.settings.null.restriction = state.currentSet ? state.sets[*state.currentSet].rows : nullptr;
    if (state != m_state)
        m_undoStack.push(new SwapState(text, *this, std::move(state)));
}

void Document::pushUsingSet(const QString& text, State state) {
    state.settings.null.kind = NullKind::RestrictionSet;
    push(text, std::move(state));
}

void Document::apply(State state) {
    const bool isOtherData = state.data != m_state.data;
    m_state = std::move(state);
    // All points pooled are there whichever classes are on.
    if (Focus& focus = m_state.settings.focus; !focus.from.isEmpty())
        focus = usable(focus);
    if (isOtherData) {
        m_selection = nullptr;
        emit dataReplaced();
    }
    emit changed();
    if (isOtherData)
        emit selectionChanged();
}

// Failing the wanted pair, the two commonest classes.
Focus Document::usable(Focus focus) const {
    QStringList names = classes();
    if (names.contains(focus.from) &&
        (names.contains(focus.to) || (focus.to == Focus::rest && names.size() > 1)))
        return focus;
    if (names.isEmpty())
        return focus;
    std::ranges::stable_sort(names, std::greater(), [this](const QString& name) {
        return m_state.data->classSizes[m_state.data->labelOf(name)];
    });
    return {names.front(), names.value(1, names.front())};
}

void Document::addSet() {
    State state = m_state;
    state.currentSet = state.sets.size();
    state.sets.push_back(
        {unusedName(state.sets), std::make_shared<const RowMask>(m_state.data->table().rowCount())});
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
    if (state.sets.empty() && state.settings.null.kind == NullKind::RestrictionSet)
        state.settings.null.kind = NullKind::RandomLabelling;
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

void Document::open(State state) {
    m_otherInputs.clear();
    const Focus focus = state.settings.focus;
    replace(std::move(state));
    // A saved focus may be all points, which a fresh file never starts with.
    if (focus.from.isEmpty())
        setFocus(focus);
    emit opened();
}

void Document::restore(const std::shared_ptr<const DataSet>& data, const Settings& settings) {
    State state = m_state;
    const bool isOtherData = std::exchange(state.data, data) != data;
    if (data->table().rowCount() != m_state.data->table().rowCount()) {
        state.sets.clear();
        state.currentSet.reset();
    }
    const QScopedValueRollback editing(m_isEditing, true);
    state.settings = settings;
    state.settings.set(falseAlarmTrials, 0);
    if (const auto& rows = settings.null.restriction;
        rows && settings.null.kind == NullKind::RestrictionSet) {
        const auto same =
            std::ranges::find_if(state.sets, [&](const RestrictionSet& set) { return *set.rows == *rows; });
        state.currentSet = static_cast<std::size_t>(same - state.sets.begin());
        if (same == state.sets.end())
            state.sets.push_back({unusedName(state.sets), rows});
    }
    push("Reopen result", std::move(state));
    setFocus(settings.focus);
    if (isOtherData)
        emit opened();
}

void Document::setFigureStyle(const FigureStyle& style) {
    if (std::exchange(m_figureStyle, style) != style)
        emit figureStyleChanged();
}

} // namespace sympatry
