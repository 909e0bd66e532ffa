#include "views/dialogs/unit_dialogs.h"

#include "model/data/unit_set.h"
#include "model/document/document.h"
#include "model/io/read_source.h"
#include "model/messages.h"
#include "views/dialogs/form_dialog.h"
#include "views/dialogs/row_dialogs.h"
#include "views/style/number_fields.h"

#include <QComboBox>
#include <QFormLayout>

namespace sympatry {
namespace {

void askForKeys(QWidget* parent, Document& document, const QString& path) {
    auto* dialog = new FormDialog(
        parent, "Join Table",
        "Choose the column of codes in each. They are compared as text, leading zeros included.");
    auto* ownKey = new QComboBox;
    auto* otherKey = new QComboBox;
    const auto data = document.data();
    document.noteInput(path);
    ownKey->addItems(data->table().columnNames());
    dialog->form()->addRow("In the &layer", ownKey);
    dialog->form()->addRow("In the &table", otherKey);
    dialog->inBackground(
        [path, data] {
            return std::make_shared<const Source>(readJoinedTable(path, data->source->options.encoding));
        },
        [=, &document](const std::shared_ptr<const Source>& other) {
            otherKey->addItems(other->table.columnNames());
            const auto shared = std::ranges::find_if(other->table.columns, [&](const Column& column) {
                return data->table().find(column.name()) != nullptr;
            });
            if (shared != other->table.columns.end()) {
                otherKey->setCurrentText(shared->name());
                ownKey->setCurrentText(data->table().find(shared->name())->name());
            }
            QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &document] {
                dialog->attempt(
                    [=, own = ownKey->currentText(), theirs = otherKey->currentText()] {
                        return makeDataSet(joined(*data->source, own, *other, theirs), data->columns);
                    },
                    [&document](const std::shared_ptr<const DataSet>& result) {
                        document.take({{result}, Kinship::Reread});
                    });
            });
        });
    dialog->open();
}

} // namespace

void askToJoin(QWidget* parent, Document& document) {
    askForFile(parent, *document.data(), "Table to Join", "Tables (*.csv *.tsv *.txt *.xlsx *.ods *.dbf)",
               [parent, &document](const QString& path) { askForKeys(parent, document, path); });
}

void askForGrid(QWidget* parent, Document& document) {
    auto* dialog = new FormDialog(
        parent, "New Grid", "Makes a layer of square cells, whose positive ones you then pick on the map.");
    QSpinBox* columns = countField(1, 5000);
    QSpinBox* rows = countField(1, 5000);
    auto* side = new NumberField(1e-9, 1e9);
    columns->setValue(20);
    rows->setValue(20);
    side->setValue(1);
    dialog->form()->addRow("&Columns", columns);
    dialog->form()->addRow("&Rows", rows);
    dialog->form()->addRow("Cell &size", side);
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &document] {
        dialog->attempt([across = columns->value(), up = rows->value(),
                         size = side->value()] { return makeDataSet(gridSource(across, up, size)); },
                        [&document](const std::shared_ptr<const DataSet>& data) { document.take({{data}}); });
    });
    dialog->open();
}

} // namespace sympatry
