#include "views/dialogs/condition_dialog.h"

#include "model/messages.h"
#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace sympatry {
namespace {

using Joint = ComparisonRow::Joint;

struct Line {
    Joint joint;
    Comparison comparison;
};

/// False where the brackets go deeper than the joints can say.
bool addLines(const Condition& condition, Joint joint, Joint within, std::vector<Line>& lines) {
    if (condition.kind == Condition::Kind::Comparison) {
        lines.push_back({joint, condition.comparison});
        return true;
    }
    Joint own = Joint::And;
    if (condition.kind == Condition::Kind::Any)
        own = within == Joint::Or ? Joint::Or : Joint::BracketedOr;
    return own >= within && std::ranges::all_of(condition.parts, [&](const Condition& part) {
               return addLines(part, std::exchange(joint, own), own, lines);
           });
}

std::vector<Line> linesOf(const QString& text, const Table& table) {
    std::vector<Line> lines;
    try {
        if (addLines(Condition::parse(text, table), Joint::And, Joint::Or, lines))
            return lines;
    } catch (const InputError&) {
        return {};
    }
    return {};
}

/// Cuts the lines at the joints of one kind, and each piece at the next tighter.
Condition conditionOf(std::span<const Line> lines, Joint joint) {
    if (lines.size() == 1)
        return Condition::of(lines.front().comparison);
    const auto tighter = static_cast<Joint>(static_cast<int>(joint) + 1);
    std::vector<Condition> parts;
    for (std::size_t begin = 0, end = 1; end <= lines.size(); ++end)
        if (end == lines.size() || lines[end].joint == joint)
            parts.push_back(conditionOf(lines.first(end).subspan(std::exchange(begin, end)), tighter));
    return Condition::joined(joint == Joint::And ? Condition::Kind::All : Condition::Kind::Any,
                             std::move(parts));
}

} // namespace

ConditionDialog::ConditionDialog(QWidget* parent, std::shared_ptr<const Source> source, const QString& text,
                                 const QString& column)
    : FormDialog(parent, "Condition", "Takes the rows that meet this. A missing value meets no comparison."),
      m_source(std::move(source)), m_text(heading({})), m_count(plainLabel()) {
    auto* lines = new QWidget;
    m_lines = new QVBoxLayout(lines);
    m_lines->setContentsMargins({});
    auto* add = new QPushButton("&Add a Line");
    add->setObjectName("add line");
    add->setAutoDefault(false);
    m_lines->addWidget(add, 0, Qt::AlignLeft);
    QWidget* area = scrolled(lines);
    area->setMinimumSize(42 * fontMetrics().height(), 15 * fontMetrics().height());
    m_text->setObjectName("condition");
    m_count->setObjectName("rows met");
    form()->addRow(area);
    form()->addRow(m_text);
    form()->addRow(m_count);

    connect(add, &QPushButton::clicked, this,
            [this] { addRow(Joint::And, {m_rows.back()->comparison().column}); });
    connect(&m_counting, &BackgroundTask::failed, m_count, &QLabel::setText);
    const std::vector<Line> given = linesOf(text, m_source->table);
    for (const Line& line : given)
        addRow(line.joint, line.comparison);
    if (given.empty())
        addRow(Joint::And, {column});
    if (given.empty() && text.contains('(') && text.contains(" or "))
        showProblem("The present condition cannot be shown as lines. OK replaces it; Cancel keeps it.");
}

void ConditionDialog::addRow(Joint joint, const Comparison& comparison) {
    auto* row = new ComparisonRow(m_source, joint, comparison);
    m_lines->insertWidget(static_cast<int>(m_rows.size()), row);
    m_rows << row;
    connect(row, &ComparisonRow::changed, this, &ConditionDialog::refresh);
    connect(row, &ComparisonRow::removalWanted, this, [this, row] {
        m_rows.removeOne(row);
        row->disconnect(this);
        row->deleteLater();
        refresh();
    });
    refresh();
}

Condition ConditionDialog::condition() const {
    std::vector<Line> lines;
    for (const ComparisonRow* row : m_rows)
        if (const Line& line = lines.emplace_back(Line{row->joint(), row->comparison()});
            line.comparison.values.isEmpty())
            refuse(
                QString("Choose a value for %1, or remove that line.").arg(inQuotes(line.comparison.column)));
    return conditionOf(lines, Joint::Or);
}

void ConditionDialog::refresh() {
    for (ComparisonRow* row : m_rows)
        row->setPlace(row == m_rows.front(), m_rows.size() == 1);
    m_counting.cancel();
    try {
        m_text->setText(condition().text());
    } catch (const InputError& error) {
        m_text->clear();
        m_count->setText(error.what());
        return;
    }
    m_counting.start(
        [source = m_source, made = condition()] {
            const auto met = static_cast<std::size_t>(std::ranges::count(made.matches(source->table), true));
            return (QString("Met by %1 of %2.")
                        .arg(countText(met), counted(source->table.rowCount(), "row")) +
                    ' ' + made.warnings(source->table).join(' '))
                .trimmed();
        },
        [this](const QString& text) { m_count->setText(text); });
}

std::optional<Condition> ConditionDialog::completeCondition() {
    try {
        return condition();
    } catch (const InputError& error) {
        showProblem(error.what());
        return std::nullopt;
    }
}

void ConditionDialog::onChosen(const std::function<void(const Condition&)>& apply) {
    connect(this, &FormDialog::submitted, this, [this, apply] {
        if (const auto made = completeCondition())
            attempt(
                [source = m_source, made] {
                    if (std::ranges::count(made->matches(source->table), true) == 0)
                        refuse("No row meets this. Change a value or a comparison.");
                    return *made;
                },
                apply);
    });
}

} // namespace sympatry
