"""The ledger in Qt 5 or 6, as the argument says. Book prints what the program has been given."""

import importlib
import sys

qt = importlib.import_module(f"PyQt{sys.argv[1]}.QtWidgets")
core = importlib.import_module(f"PyQt{sys.argv[1]}.QtCore")

app, window, form = qt.QApplication(["ledger"]), qt.QMainWindow(windowTitle="Ledger"), qt.QWidget()
customer, pin = qt.QLineEdit(), qt.QLineEdit(echoMode=qt.QLineEdit.EchoMode.Password)
amount, currency = qt.QDoubleSpinBox(maximum=1e6), qt.QComboBox()
paid, post, mail = qt.QCheckBox("Paid"), qt.QRadioButton("Post", checked=True), qt.QRadioButton("Mail")
share, region = qt.QSlider(core.Qt.Orientation.Horizontal, maximum=10), qt.QListWidget()
table, tree, pages, book = qt.QTableWidget(2, 2), qt.QTreeWidget(), qt.QTabWidget(), qt.QPushButton("Book")
marks: list[int] = []

currency.addItems(["EUR", "USD", "GBP"])
region.addItems(["North", "South"])
table.setSelectionBehavior(qt.QTableWidget.SelectionBehavior.SelectRows)
for index, text in enumerate(["Bolt", "4", "Nut", "9"]):
    table.setItem(index // 2, index % 2, qt.QTableWidgetItem(text))
qt.QTreeWidgetItem(qt.QTreeWidgetItem(tree, ["Costs"]), ["Rent"])
qt.QTreeWidgetItem(tree, ["Sales"])
for name in "Notes", "History":
    pages.addTab(qt.QLabel(f"No {name}"), name)
window.menuBar().addMenu("&Invoice").addAction("&Mark").triggered.connect(lambda: marks.append(1))


def chosen(view: qt.QAbstractItemView) -> str:
    return "".join(index.data() for index in view.selectedIndexes() if index.column() == 0)


def report() -> None:
    print(
        f"customer={customer.text()} pin={pin.text()} amount={amount.value():.2f} currency={currency.currentText()}",
        f"paid={paid.isChecked():d} mail={mail.isChecked():d} share={share.value()} region={chosen(region)}",
        f"row={chosen(table)} branch={chosen(tree)} tab={pages.currentIndex()} marks={len(marks)}",
        flush=True,
    )


book.clicked.connect(report)
layout = qt.QFormLayout(form)
for name, field in ("&Customer", customer), ("&PIN", pin), ("&Amount", amount), ("C&urrency", currency):
    layout.addRow(name, field)
for widget in paid, post, mail, share, region, table, tree, pages, book:
    widget.setMaximumHeight(95)
    layout.addRow(widget)
window.setCentralWidget(form)
window.show()
app.exec()
