"""What the server is made of: the script that draws a page, and the route for a stage."""
