//! What a NO teaches: its kind, the lines that loop by themselves, and repairs that are proved.
