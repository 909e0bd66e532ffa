#include "views/opening/first_rows.h"

#include "model/messages.h"

#include <QHeaderView>

namespace sympatry {
namespace {

QStringList rolesOf(const QString& name, const ColumnChoice& columns) {
    std::pair<QString, QString> axes{"x", "y"};
    if (columns.isPolar)
        axes = {"distance", "azimuth"};
    else if (columns.lonLat == true)
        axes = {"longitude", "latitude"};
    const std::vector<std::pair<bool, QString>> candidates{
        {name == columns.x, axes.first},
        {name == columns.y, axes.second},
        {name == columns.label || name == columns.secondLabel,
         columns.meaning == ClassMeaning::Species ? "species" : "class"},
        {columns.living && name == columns.living->column, "living"},
        {columns.onePer.columns.names().contains(name), "plant"},
        {name == columns.size, "size"},
        {columns.plot.names().contains(name), "plot"},
        {columns.census && name == columns.census->column, "census"},
        {name == columns.count, "count"},
        {columns.where && columns.where->mentions(name), "condition"}};
    QStringList roles;
    for (const auto& [applies, role] : candidates)
        if (applies)
            roles << role;
    return roles;
}

} // namespace

FirstRows::FirstRows() {
    setAccessibleName("First rows");
    setEditTriggers(QTableWidget::NoEditTriggers);
    setSelectionMode(QTableWidget::NoSelection);
    setFocusPolicy(Qt::NoFocus);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(fontMetrics().height() + 3);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 3);
}

void FirstRows::fill(const Table& table) {
    setColumnCount(static_cast<int>(table.columns.size()));
    setRowCount(static_cast<int>(std::min<std::size_t>(table.rowCount(), 20)));
    for (int row = 0; row < rowCount(); ++row)
        for (int column = 0; column < columnCount(); ++column)
            setItem(row, column, new QTableWidgetItem(toQString(table.columns[column].at(row)).left(60)));
}

void FirstRows::present(const OpeningAnswers& answers) {
    const Table& table = answers.source->table;
    if (std::exchange(m_source, answers.source) != answers.source)
        fill(table);
    for (int column = 0; column < columnCount(); ++column) {
        const QString& name = table.columns[column].name();
        const QStringList roles = rolesOf(name, answers.columns);
        auto* title = new QTableWidgetItem(roles.join(", ").toUpper() + '\n' + name.left(60));
        QFont type = font();
        type.setBold(!roles.isEmpty());
        title->setFont(type);
        setHorizontalHeaderItem(column, title);
    }
    resizeColumnsToContents();
}

} // namespace sympatry
