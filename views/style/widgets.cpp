#include "views/style/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QMessageBox>
#include <QProxyStyle>
#include <QScrollArea>
#include <QSplitter>
#include <QStandardItemModel>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>
#include <QTreeView>

namespace sympatry {
namespace {

QLabel* emboldened(QLabel* label) {
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

/// Splitters and stacks do not ask for the height that wrapped text needs, so it is made a minimum.
class WholeLabel : public QLabel {
public:
    QSize minimumSizeHint() const override {
        const QSize usual = QLabel::minimumSizeHint();
        if (!isVisible() || text().isEmpty())
            return usual;
        return {usual.width(), std::min(heightForWidth(width()), 8 * fontMetrics().lineSpacing())};
    }

protected:
    void resizeEvent(QResizeEvent* event) override {
        QLabel::resizeEvent(event);
        updateGeometry();
    }
    void showEvent(QShowEvent* event) override {
        QLabel::showEvent(event);
        updateGeometry();
    }
};

/// A style sheet would do this too, but would freeze the colours of everything under it.
class NarrowTabs : public QProxyStyle {
public:
    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        return metric == PM_TabBarTabHSpace ? 12 : QProxyStyle::pixelMetric(metric, option, widget);
    }
};

} // namespace

QLabel* plainLabel(const QString& text) {
    auto* label = new WholeLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

QLabel* heading(const QString& text) {
    return emboldened(plainLabel(text));
}

QLabel* verdictLabel() {
    QLabel* label = plainLabel();
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setAlignment(Qt::AlignTop | Qt::AlignLeft);
    // Room for two lines, so that the plots above it hold still while it changes.
    label->setMinimumHeight(2 * label->fontMetrics().lineSpacing() + 2);
    return label;
}

QLabel* problemLabel() {
    QLabel* label = verdictLabel();
    label->setObjectName("problem");
    QPalette palette;
    // A red that can be read on a light and on a dark window.
    palette.setColor(QPalette::WindowText, 0xe0452b);
    label->setPalette(palette);
    return label;
}

void addLabelled(QBoxLayout* layout, const QString& text, QWidget* field) {
    auto* label = new QLabel(text);
    label->setBuddy(field);
    field->setAccessibleName(QString(text).remove('&'));
    layout->addWidget(label);
    layout->addWidget(field);
}

QTreeView* countList(QAbstractItemModel* model, const QString& accessibleName) {
    auto* view = new QTreeView;
    view->setModel(model);
    view->setAccessibleName(accessibleName);
    view->setRootIsDecorated(false);
    view->setUniformRowHeights(true);
    view->setHeaderHidden(true);
    view->setTextElideMode(Qt::ElideMiddle);
    view->header()->setStretchLastSection(false);
    view->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    view->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    view->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    view->setMinimumHeight(2 * view->fontMetrics().height() + 10);
    return view;
}

QSplitter* split(Qt::Orientation orientation, QWidget* first, QWidget* second, const QList<int>& sizes) {
    auto* splitter = new QSplitter(orientation);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes(sizes);
    return splitter;
}

void setUnavailable(QComboBox* box, int row, const QString& reason) {
    QStandardItem* item = static_cast<QStandardItemModel*>(box->model())->item(row);
    item->setEnabled(reason.isEmpty());
    item->setToolTip(reason.isEmpty() ? QString() : "<p>" + reason.toHtmlEscaped() + "</p>");
}

void showError(QWidget* parent, const QString& title, const QString& message) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, {}, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setTextInteractionFlags(Qt::TextSelectableByMouse);
    box->setText(message);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

ContentOrMessage::ContentOrMessage(QWidget* content) : m_message(plainLabel()) {
    m_message->setObjectName("message");
    m_message->setAlignment(Qt::AlignCenter);
    m_message->setMargin(12);
    m_message->setFrameShape(QFrame::StyledPanel);
    m_message->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    addWidget(content);
    addWidget(m_message);
}

void ContentOrMessage::setMessage(const QString& message) {
    m_message->setText(message);
    setCurrentIndex(message.isEmpty() ? 0 : 1);
}

QWidget* scrolled(QWidget* content) {
    auto* holder = new QWidget;
    auto* column = new QVBoxLayout(holder);
    column->setContentsMargins({});
    column->addWidget(content);
    column->addStretch();
    auto* area = new QScrollArea;
    area->setWidget(holder);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

QWidget* iconButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    return button;
}

void narrowTabs(QTabWidget* tabs) {
    auto* narrow = new NarrowTabs;
    narrow->setParent(tabs);
    tabs->tabBar()->setStyle(narrow);
}

} // namespace sympatry
