#pragma once

#include "model/document/document.h"
#include "model/messages.h"
#include "views/panels/number_fields.h"

#include <QCheckBox>
#include <QComboBox>

namespace sympatry {

// Widgets that show and edit one setting. `setting` takes Settings, const or not, and returns that member.

/// `choices` have a kind and a name, and outlive the field.
template <class Choices, class Setting>
QComboBox* choiceField(Document& document, const QString& undoText, const Choices& choices, Setting setting) {
    auto* field = new QComboBox;
    const std::span all(choices);
    for (const auto& choice : all)
        field->addItem(toQString(choice.name));
    QObject::connect(field, &QComboBox::activated, &document, [&document, undoText, all, setting](int index) {
        document.edit(undoText, [&](Settings& settings) { setting(settings) = all[index].kind; });
    });
    QObject::connect(&document, &Document::changed, field, [&document, field, all, setting] {
        for (int index = 0; index < field->count(); ++index)
            if (all[index].kind == setting(document.settings()))
                field->setCurrentIndex(index);
    });
    return field;
}

/// Ties a spin box to a number.
template <class Field, class Setting>
Field* boundField(Document& document, const QString& undoText, Field* field, Setting setting) {
    QObject::connect(field, &Field::valueChanged, &document, [&document, undoText, field, setting] {
        document.edit(undoText, [&](Settings& settings) {
            auto& value = setting(settings);
            value = static_cast<std::remove_reference_t<decltype(value)>>(field->value());
        });
    });
    QObject::connect(&document, &Document::changed, field,
                     [&document, field, setting] { showValue(field, setting(document.settings())); });
    return field;
}

template <class Setting>
QCheckBox* switchField(Document& document, const QString& text, Setting setting) {
    auto* field = new QCheckBox(text);
    field->setObjectName(QString(text).remove('&'));
    QObject::connect(field, &QCheckBox::clicked, &document, [&document, field, setting](bool on) {
        document.edit(field->objectName(), [&](Settings& settings) { setting(settings) = on; });
    });
    QObject::connect(&document, &Document::changed, field,
                     [&document, field, setting] { field->setChecked(setting(document.settings())); });
    return field;
}

} // namespace sympatry
