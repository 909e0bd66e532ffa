#include "views/dialogs/window_dialog.h"

#include "model/document/document.h"
#include "model/format.h"
#include "model/io/region_file.h"
#include "model/messages.h"
#include "model/run/scope.h"
#include "views/dialogs/row_dialogs.h"
#include "views/style/number_fields.h"
#include "views/style/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace sympatry {

WindowDialog::WindowDialog(QWidget* parent, Document& document)
    : FormDialog(parent, "Window",
                 "The window is the area that was searched for points. Edge corrections, and every null "
                 "model that moves points, depend on it."),
      m_document(document), m_shape(new QComboBox), m_fields(new QStackedWidget), m_path(new QLineEdit),
      m_clip(new QCheckBox("&Clip: leave out the points outside the window")) {
    const ScopeSettings& scope = document.settings().scope;
    const MapFrame& frame = document.data()->frame;
    const auto window = windowOf(*document.data(), scope);
    const Box box = scope.window ? boundsInFile(*window, frame) : document.data()->boundsInFile;
    const bool isCircle = window->shape() == Window::Shape::Circle;
    const Point centre = frame.toFile(window->bounds().centre());

    m_shape->setObjectName("shape");
    m_shape->addItems({"Bounding box of the points", "Rectangle", "Circle", "Convex hull of the points",
                       "Polygons from a file", "Draw it on the map"});
    addFields()->addRow(plainLabel("The smallest rectangle that holds all the points."));
    addNumbers(m_edges,
               frame.projection ? QStringList{"&West (°)", "&East (°)", "&South (°)", "&North (°)"}
                                : QStringList{"&Left", "&Right", "&Bottom", "&Top"},
               std::array{box.low.x, box.high.x, box.low.y, box.high.y});
    addNumbers(m_circle,
               frame.projection ? QStringList{"&Longitude (°)", "L&atitude (°)", "Ra&dius (m)"}
                                : QStringList{"Centre &x", "Centre &y", "Ra&dius"},
               std::array{rounded(centre.x, 12), rounded(centre.y, 12),
                          rounded(isCircle ? window->radius() : window->shorterSide() / 2, 12)});
    addFields()->addRow(plainLabel("A band stretched round all the points. It is a little smaller than the "
                                   "area searched, so use it only where that is unknown."));
    addFileField();
    addFields()->addRow(plainLabel("Press OK, click the corners on the map, and then press Enter. Points "
                                   "outside the outline are left out."));
    if (window->shape() == Window::Shape::Polygon) {
        m_shape->addItem("The present polygon");
        addFields()->addRow(plainLabel("Keeps the outline as it is."));
    }
    connect(m_shape, &QComboBox::currentIndexChanged, m_fields, &QStackedWidget::setCurrentIndex);
    m_shape->setCurrentIndex(static_cast<int>(window->shape() == Window::Shape::Polygon
                                                  ? Shape::Current
                                                  : (isCircle ? Shape::Circle : Shape::Rectangle)));

    form()->addRow("S&hape", m_shape);
    form()->addRow(m_fields);
    form()->addRow(m_clip);
    m_clip->setObjectName("clip");
    m_clip->setChecked(scope.clip);
    connect(this, &FormDialog::submitted, this, &WindowDialog::submit);
}

WindowDialog::Shape WindowDialog::shape() const {
    return static_cast<Shape>(m_shape->currentIndex());
}

QFormLayout* WindowDialog::addFields() {
    auto* page = new QWidget;
    m_fields->addWidget(page);
    auto* layout = new QFormLayout(page);
    layout->setContentsMargins({});
    return layout;
}

void WindowDialog::addNumbers(std::span<NumberField*> fields, const QStringList& names,
                              std::span<const double> values) {
    QFormLayout* layout = addFields();
    for (int i = 0; i < names.size(); ++i) {
        auto* field = fields[i] = new NumberField(-1e15, 1e15);
        field->setValue(values[i]);
        field->setAccessibleName(QString(names[i]).remove('&'));
        field->setButtonSymbols(QAbstractSpinBox::NoButtons);
        layout->addRow(names[i], field);
    }
}

void WindowDialog::addFileField() {
    auto* browse = new QPushButton("Ch&oose…");
    browse->setAutoDefault(false);
    connect(browse, &QPushButton::clicked, this, [this] {
        askForPolygonFile(this, *m_document.data(), [this](const QString& path) { m_path->setText(path); });
    });
    m_path->setAccessibleName("Polygon file");
    QFormLayout* layout = addFields();
    layout->addRow(plainLabel("A Shapefile, GeoPackage, GeoJSON or KML file, whose polygons are joined; or a "
                              "table with the x and y of each corner, in order round the edge."));
    layout->addRow(browse, m_path);
}

void WindowDialog::submit() {
    if (shape() == Shape::Drawn) {
        accept();
        emit drawingWanted();
        return;
    }
    for (QAbstractSpinBox* field : findChildren<QAbstractSpinBox*>())
        field->interpretText();
    const Box box{{m_edges[0]->value(), m_edges[2]->value()}, {m_edges[1]->value(), m_edges[3]->value()}};
    const auto makeWindow = [data = m_document.data(), shape = shape(), box,
                             centre = Point{m_circle[0]->value(), m_circle[1]->value()},
                             radius = m_circle[2]->value(), path = m_path->text()] {
        if (shape == Shape::Rectangle)
            return rectangularWindow(box, data->frame);
        if (shape == Shape::Circle)
            return Window::circle(data->frame.toMap(centre), radius);
        if (shape == Shape::Hull)
            return Window::hull(data->pattern.points);
        if (path.isEmpty())
            refuse("Choose a polygon file.");
        return Window::polygon(readRegion(path, data->frame));
    };
    const ScopeSettings present{.window = m_document.settings().scope.window, .clip = m_clip->isChecked()};
    attempt(
        [data = m_document.data(), shape = shape(), present, makeWindow] {
            ScopeSettings scope = present;
            if (shape != Shape::Current)
                scope.window =
                    shape == Shape::BoundingBox ? nullptr : std::make_shared<const Window>(makeWindow());
            makeScope(data, scope);
            return scope;
        },
        [&document = m_document, path = m_path->text()](const ScopeSettings& scope) {
            document.noteInput(path);
            document.edit("Set window", [&](Settings& settings) {
                settings.scope.window = scope.window;
                settings.scope.clip = scope.clip;
            });
        });
}

} // namespace sympatry
