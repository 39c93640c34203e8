"""Streamlit runs this file each time that it draws a page."""

if __name__ == "__main__":  # worker processes import this file too
    from juggling.app.main import main

    main()
