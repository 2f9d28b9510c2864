"""Parts as a workshop makes them: cut from sheet, or solid. It knows no astronomy."""
