#include "views/dialogs/row_dialogs.h"

#include "model/document/document.h"
#include "model/messages.h"
#include "views/dialogs/condition_dialog.h"
#include "views/dialogs/form_dialog.h"
#include "views/style/number_fields.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QListWidget>

namespace sympatry {

QStringList sampleOf(const Column& column) {
    QStringList values;
    for (std::size_t row = 0; row < std::min<std::size_t>(column.size(), 20'000) && values.size() < 100;
         ++row)
        if (const QString value = toQString(column.at(row));
            !isMissing(column.at(row)) && !values.contains(value))
            values << value;
    std::ranges::sort(values, naturallyBefore);
    return values;
}

void askForClasses(QWidget* parent, const std::shared_ptr<const DataSet>& data, const RowsChosen& chosen) {
    auto* dialog = new FormDialog(parent, "Classes", "Tick the classes.");
    auto* list = new QListWidget;
    list->setAccessibleName("Classes");
    for (const QString& name : data->classNames)
        (new QListWidgetItem(name, list))->setCheckState(Qt::Unchecked);
    dialog->form()->addRow(list);
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=] {
        std::vector<bool> ticked;
        QStringList names;
        for (int row = 0; row < list->count(); ++row) {
            ticked.push_back(list->item(row)->checkState() == Qt::Checked);
            if (ticked.back())
                names << data->classNames[row];
        }
        dialog->attempt(
            [=] {
                if (names.isEmpty())
                    refuse("Tick at least one class.");
                return data->rowsWhere(
                    [&](std::size_t point) -> bool { return ticked[data->pattern.labels[point]]; });
            },
            [=](const RowMask& rows) { chosen(rows, listed(names, 3)); });
    });
    dialog->open();
}

void askForCondition(QWidget* parent, const std::shared_ptr<const DataSet>& data, const RowsChosen& chosen) {
    auto* dialog = new ConditionDialog(parent, data->source, {}, *data->columns.label);
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=] {
        const auto condition = dialog->completeCondition();
        if (!condition)
            return;
        dialog->attempt(
            [=] {
                RowMask rows = condition->matches(data->table());
                if (data->pointsIn(rows) == 0)
                    refuse(QString("No point has %1. Change the value or the comparison.")
                               .arg(condition->text()));
                return rows;
            },
            [=](const RowMask& rows) { chosen(rows, condition->text()); });
    });
    dialog->open();
}

void askForPolygonFile(QWidget* parent, const DataSet& data,
                       const std::function<void(const QString&)>& chosen) {
    askForFile(parent, data, "Polygon File",
               "Polygons or corners (*.shp *.gpkg *.geojson *.json *.kml *.kmz *.fgb *.zip *.csv *.tsv *.txt "
               "*.xlsx *.ods)",
               chosen);
}

void askForFile(QWidget* parent, const DataSet& data, const QString& title, const QString& filter,
                const std::function<void(const QString&)>& chosen) {
    const QString& path = data.source->path;
    auto* dialog = new QFileDialog(parent, title, path.startsWith(':') ? QString() : QFileInfo(path).path(),
                                   filter + ";;All files (*)");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, chosen);
    dialog->open();
}

void askAboutRareClasses(QWidget* parent, Document& document) {
    auto* dialog = new FormDialog(parent, "Rare Classes",
                                  "Hidden classes leave the analysis. Pooled ones stay in it as one class, "
                                  "so their stems still count as neighbours.");
    QSpinBox* least = countField(0, 9'999'999);
    least->setValue(
        document.data()->columns.poolBelow > 0 ? static_cast<int>(document.data()->columns.poolBelow) : 30);
    auto* fate = new QComboBox;
    fate->addItems({"Pool them", "Hide them"});
    dialog->form()->addRow("&Fewer points than", least);
    dialog->form()->addRow("&Then", fate);
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &document] {
        least->interpretText();
        const auto points = static_cast<std::size_t>(least->value());
        ColumnChoice columns = document.data()->columns;
        columns.poolBelow = points;
        if (fate->currentIndex() == 0) {
            dialog->attempt(
                [source = document.data()->source, columns] { return makeDataSet(source, columns); },
                [&document](const std::shared_ptr<const DataSet>& data) {
                    document.take({{data}, Kinship::Reread});
                });
            return;
        }
        dialog->accept();
        document.edit("Hide rare classes", [&](Settings& settings) {
            settings.scope.classes = document.data()->classesOfAtLeast(points);
        });
    });
    dialog->open();
}

} // namespace sympatry
