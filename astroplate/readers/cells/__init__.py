"""From text or a workbook to rows of cells, with the header found."""
