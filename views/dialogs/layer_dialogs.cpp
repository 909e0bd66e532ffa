#include "views/dialogs/layer_dialogs.h"

#include "model/data/layer_edits.h"
#include "model/data/numbers.h"
#include "model/document/document.h"
#include "model/format.h"
#include "model/habitat/derived_layer.h"
#include "model/habitat/layer_request.h"
#include "model/io/file_kinds.h"
#include "model/io/read_source.h"
#include "model/run/scope.h"
#include "model/settings/habitat_settings.h"
#include "views/dialogs/form_dialog.h"
#include "views/dialogs/row_dialogs.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>

namespace sympatry {
namespace {

/// What both dialogs do with the data that has the new layer.
auto layerAdder(Document& document, const QString& path) {
    return [&document, path](const std::shared_ptr<const DataSet>& data) {
        document.noteInput(path);
        document.take({{data}, Kinship::Edited, "Add layer", {}, [&](Settings& settings) {
                           settings.set(shownLayer, data->habitat.back().name());
                       }});
    };
}

template <class Field>
Field* addNamedRow(FormDialog& dialog, const QString& label) {
    auto* field = new Field;
    field->setAccessibleName(QString(label).remove('&'));
    dialog.form()->addRow(label, field);
    return field;
}

/// It emits editingFinished() once a file is chosen, too.
QLineEdit* addFileRow(FormDialog& dialog, const Document& document) {
    auto* path = new QLineEdit;
    path->setAccessibleName("File");
    auto* browse = new QPushButton("Choose &File…");
    browse->setAutoDefault(false);
    dialog.form()->addRow(browse, path);
    QObject::connect(browse, &QPushButton::clicked, &dialog, [&dialog, &document, path] {
        askForFile(&dialog, *document.data(), "Layer",
                   QString("Rasters, tables and GIS layers (*.%1 %2)")
                       .arg(rasterEndings().join(" *."), dataFilePatterns().join(' ')),
                   [path](const QString& chosen) {
                       path->setText(chosen);
                       emit path->editingFinished();
                   });
    });
    return path;
}

std::vector<double> numbersIn(const QString& text) {
    std::vector<double> numbers;
    for (const QString& part : text.split(QRegularExpression(R"([\s,;]+)"), Qt::SkipEmptyParts)) {
        const auto number = parseNumber(part.toStdString());
        if (!number)
            refuse(QString("%1 is not a number. Write them as 130, 145.5.").arg(inQuotes(part)));
        numbers.push_back(*number);
    }
    return numbers;
}

} // namespace

void askToAddLayers(QWidget* parent, Document& document, const QStringList& paths) {
    auto* dialog =
        new FormDialog(parent, "Add a Habitat Layer",
                       "A GeoTIFF, an ESRI ASCII grid, a table of x, y and values on a grid, or polygons. "
                       "Only the part under the window is read, so set the window first.");
    QLineEdit* path = addFileRow(*dialog, document);
    auto* field = addNamedRow<QComboBox>(*dialog, "&Column or band");
    auto* name = addNamedRow<QLineEdit>(*dialog, "&Name");
    auto* categorical = new QCheckBox("Its numbers stand for cate&gories");
    dialog->form()->addRow(categorical);
    const auto suggestName = [=, &document] {
        const bool isBand = field->currentText().toInt() > 0;
        if (!name->isModified())
            name->setText(unusedColumnName(document.data()->table(), isBand
                                                                         ? QFileInfo(path->text()).baseName()
                                                                         : field->currentText()));
    };
    const auto listFields = [=] {
        const QString file = path->text().trimmed();
        if (file.isEmpty() || field->toolTip() == file)
            return;
        field->clear();
        field->setToolTip(file);
        dialog->inBackground([file] { return layerFieldsIn(file); },
                             [=](const QStringList& fields) {
                                 field->addItems(fields);
                                 field->setEnabled(fields.size() > 1);
                                 suggestName();
                             });
    };
    QObject::connect(path, &QLineEdit::editingFinished, dialog, listFields);
    QObject::connect(field, &QComboBox::activated, dialog, suggestName);
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &document] {
        const LayerRequest request{name->text().trimmed(), path->text().trimmed(), field->currentText(),
                                   categorical->isChecked()};
        dialog->attempt(
            [request, data = document.data(), scope = document.settings().scope] {
                if (request.path.isEmpty())
                    refuse("Choose the layer's file.");
                return withLayer(*data, readLayer(request, *data, groundOf(*data, scope)->bounds()));
            },
            layerAdder(document, request.path));
    });
    // Queued, so that the next name is suggested once this layer is in.
    if (paths.size() > 1)
        QObject::connect(
            dialog, &QDialog::accepted, parent,
            [=, &document] { askToAddLayers(parent, document, paths.sliced(1)); }, Qt::QueuedConnection);
    path->setText(paths.value(0));
    listFields();
    dialog->open();
}

void askToDeriveLayer(QWidget* parent, Document& document) {
    using enum Derivation::Kind;
    auto* dialog = new FormDialog(
        parent, "Derive a Layer",
        "From a layer, a class or a file. For a slope, elevation must be in the map's unit of length.");
    auto* kind = addNamedRow<QComboBox>(*dialog, "&Make");
    auto* from = addNamedRow<QComboBox>(*dialog, "F&rom");
    QLineEdit* path = addFileRow(*dialog, document);
    auto* numbers = addNamedRow<QLineEdit>(*dialog, "&Breaks");
    auto* name = addNamedRow<QLineEdit>(*dialog, "&Name");
    for (const auto& each : derivationKinds)
        kind->addItem(toQString(each.name));
    const auto chosenKind = [kind] { return derivationKinds.at(kind->currentIndex()); };
    const auto showSource = [=, data = document.data()] {
        const Derivation::Kind how = chosenKind().kind;
        if (!name->isModified())
            name->setText(unusedColumnName(
                data->table(), how == Cut || how == Thirds ? from->currentText() + "_zone"
                                                           : toQString(chosenKind().id).section('-', 0, 0)));
        if (how == Cut && from->count() > 0) {
            const HabitatLayer& layer = data->layerCalled(from->currentText());
            numbers->setPlaceholderText(
                QString("between %1 and %2").arg(significant(layer.low, 4), significant(layer.high, 4)));
        } else {
            numbers->setPlaceholderText({});
        }
    };
    const auto showKind = [=, data = document.data()] {
        const Derivation::Kind how = chosenKind().kind;
        const QString before = from->currentText();
        from->clear();
        from->addItems(how == DistanceToClass ? data->classNames : data->layerNames());
        from->setCurrentText(before);
        dialog->form()->setRowVisible(from, how != DistanceToFile);
        dialog->form()->setRowVisible(path, how == DistanceToFile);
        dialog->form()->setRowVisible(numbers, how == Cut || how == Quadrats);
        static_cast<QLabel*>(dialog->form()->labelForField(numbers))
            ->setText(how == Cut ? "&Breaks" : "&Side");
        showSource();
    };
    if (document.data()->habitat.empty())
        kind->setCurrentText(toQString(chosen(derivationKinds, DistanceToClass).name));
    showKind();
    QObject::connect(kind, &QComboBox::activated, dialog, showKind);
    QObject::connect(from, &QComboBox::activated, dialog, showSource);
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &document] {
        const Derivation::Kind how = chosenKind().kind;
        dialog->attempt(
            [derivation = Derivation{name->text().trimmed(), how,
                                     how == DistanceToFile ? path->text().trimmed() : from->currentText()},
             typed = numbers->isHidden() ? QString() : numbers->text(), data = document.data(),
             scope = document.settings().scope] {
                Derivation complete = derivation;
                complete.numbers = numbersIn(typed);
                return withLayer(*data, derivedLayer(complete, *data, *groundOf(*data, scope)));
            },
            layerAdder(document, path->text().trimmed()));
    });
    dialog->open();
}

} // namespace sympatry
