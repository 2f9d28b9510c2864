"""The Sun, Moon, planets, comets and asteroids."""
